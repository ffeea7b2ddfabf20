import type { Program } from '../program';
import type { Mention } from './mention';

export type NameClass = 'code' | 'data' | 'constant' | 'macro' | 'struct' | 'field';

/** A label that stands alone is what the next operation makes it. */
const LINES_AHEAD = 20;

export function classify(definition: Mention, program: Program): NameClass {
  if (definition.kind !== 'symbol') return definition.kind;
  const source = program.source(definition.path);
  for (let line = definition.line; line < definition.line + LINES_AHEAD; line++) {
    const { operation, builtIn, operands } = source.line(line);
    if (!operation || operands?.at(0)?.expression?.kind === 'here') continue;
    if (builtIn?.assigns) return line === definition.line ? 'constant' : 'code';
    const isInstance = source.occurrencesOn(line).some(({ kind }) => kind === 'struct');
    return builtIn?.makes === 'data' || isInstance ? 'data' : 'code';
  }
  return 'code';
}
