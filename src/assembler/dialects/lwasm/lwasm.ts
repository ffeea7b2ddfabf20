import { instructionOperations } from '../../instructions/instruction-operations';
import { Pragma } from '../../pragmas';
import type { Dialect } from '../dialect';
import { conditions } from './conditions';
import { directives } from './directives';
import { splitLine } from './fields';
import { parseOperands } from './operands';
import { optionalOperations } from './optional-operations';
import { substituteArguments } from './substitute-arguments';

const operations = new Map([...instructionOperations, ...directives, ...conditions]);

/** LWTOOLS' assembler, version 4.25. */
export const lwasm: Dialect = {
  name: 'lwasm',
  splitLine,
  parseOperands,
  operation(keyword, pragmas) {
    const optional = optionalOperations.get(keyword);
    return optional && pragmas & optional.pragma ? optional.operation : operations.get(keyword);
  },
  hint(keyword) {
    const optional = optionalOperations.get(keyword);
    return optional && `; it needs "pragma ${optional.pragmaName}"`;
  },

  symbolPattern: /^(?![$@]\d)(?:[a-z_@$.\x80-\uffff]|(?=.+[$@?])[\d?])[\w@$.?\x80-\uffff]*$/i,
  isLocal: (name, pragmas) => (pragmas & Pragma.DollarNotLocal ? /[@?]/ : /[@?$]/).test(name),
  backReferenceSeesOwnLine: false,
  remembersPasses: false,

  macroKey: (name) => name.toLowerCase(),
  nestsMacroDefinitions: false,
  expand: substituteArguments,

  pragmas: Pragma.ForwardRefMax,
  directPage: 0,
  checksRanges: true,
  wrapsOffsets: false,
  unbalancedIf: 'warning',
  includesFromMainFolder: false,
  layout: 'stream',
};
