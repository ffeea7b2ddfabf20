import type { AssemblySymbol } from '../../assembler/assembly';
import type { Disassembly } from '../../isa/disassemble';
import { accessSize } from '../../isa/operand-use';
import type { Items } from './item-parts';

/**
 * Whether an instruction that names a variable reads or writes it. `#SCREEN`, `leax table,pcr`, `jmp table` and
 * `sta SCREEN+5` only use its address.
 */
export function accessesVariable(
  { instruction, mnemonic, operand, target, bytes }: Disassembly,
  { kind }: AssemblySymbol,
  { address, itemSize, count }: Items,
): boolean {
  // Even a jump or an LEA reads the pointer of an indirect operand.
  if (!accessSize(mnemonic) && !operand.startsWith('[')) return false;
  const isWithin = (offset: number): boolean => offset >= 0 && offset < itemSize * count;
  if (target !== undefined) return isWithin(target - address);
  if (instruction?.mode === 'direct') return isWithin((bytes[bytes.length - 1] - address) & 0xff);
  // Before an index register, a label is a table and a constant is an offset.
  return instruction?.mode === 'indexed' && kind === 'label';
}
