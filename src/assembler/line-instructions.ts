import { instructionsIn } from '../isa/cost';
import type { Disassembly } from '../isa/disassemble';
import { type Assembly, bytesOf, type Placement } from './assembly';

/** As they were assembled. None for a line of data. */
export function instructionsOf(assembly: Pick<Assembly, 'bytes'>, line: Placement): Disassembly[] {
  return line.kind === 'code' ? instructionsIn(bytesOf(assembly, line), line.address) : [];
}
