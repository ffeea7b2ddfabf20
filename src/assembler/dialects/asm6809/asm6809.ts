import { instructionOperations } from '../../instructions/instruction-operations';
import type { Dialect } from '../dialect';
import { directives } from './directives';
import { splitLine } from './fields';
import { parseOperands } from './operands';
import { closePhase, recordSectionEnds } from './sections';

const operations = new Map([...instructionOperations, ...directives]);

/** Ciaran Anscomb's assembler, version 2.15. */
export const asm6809: Dialect = {
  name: 'asm6809',
  splitLine,
  parseOperands,
  operation: (keyword) => operations.get(keyword),
  keywords: [...operations.keys()],

  symbolPattern: /^[a-z_][\w.]*$/i,
  isLocal: () => false,
  backReferenceSeesOwnLine: true,
  remembersPasses: true,

  macroKey: (name) => name,
  nestsMacroDefinitions: true,
  // Arguments are values, which the body's expressions read.
  expand: (macro) => macro.body,

  pragmas: 0,
  directPage: undefined,
  checksRanges: false,
  wrapsOffsets: true,
  unbalancedIf: 'error',
  includesFromMainFolder: true,
  layout: 'memory',

  leave(pass, conditionals) {
    pass.conditionals.unwind(conditionals, true);
    // Every open PHASE ends here, even one that began before this file or macro.
    while (pass.output.section.phases.length > 0) closePhase(pass);
  },
  finishPass: recordSectionEnds,
};
