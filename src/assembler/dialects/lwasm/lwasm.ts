import { instructionOperations } from '../../instructions/instruction-operations';
import { Pragma } from '../../pragmas';
import type { Dialect } from '../dialect';
import { conditions } from './conditions';
import { directives } from './directives';
import { splitLine } from './fields';
import { parseOperands } from './operands';
import { optionalOperations, undocumentedOperations } from './optional-operations';
import { stringDirectives } from './string-variables';
import { substituteArguments } from './substitute-arguments';
import { timeDirectives } from './time-stamps';

const operations = new Map([
  ...instructionOperations,
  ...undocumentedOperations,
  ...directives,
  ...conditions,
  ...stringDirectives,
  ...timeDirectives,
]);

/** LWTOOLS' assembler, version 4.25. */
export const lwasm: Dialect = {
  name: 'lwasm',
  splitLine,
  parseOperands,
  operation(keyword, pragmas) {
    const optional = optionalOperations.get(keyword);
    return optional && pragmas & optional.pragma ? optional.operation : operations.get(keyword);
  },
  keywords: [...operations.keys()],
  pragmaFor: (keyword) => optionalOperations.get(keyword)?.pragmaName,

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
