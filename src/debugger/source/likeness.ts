import type { Assembly, Placement } from '../../assembler/assembly';
import { isPrefix } from '../../isa/disassemble';

export type Peek = (address: number) => number;

/** How an instruction in memory compares with what a line assembled to. */
export enum Likeness {
  Other,
  OtherOperand,
  Same,
}

/** `shift` is how far the line is taken to have moved. An address that was adjusted by as much is the same. */
export function likeness(
  { bytes }: Pick<Assembly, 'bytes'>,
  { address, offset, length }: Placement,
  shift: number,
  peek: Peek,
): Likeness {
  const at = address + shift;
  let same = 0;
  while (same < length && peek(at + same) === bytes[offset + same]) same++;
  if (same === length) return Likeness.Same;
  const opcodeLength = isPrefix(bytes[offset]) ? 2 : 1;
  if (same < opcodeLength) return Likeness.Other;

  const word = length - 2;
  if (word < opcodeLength || same < word) return Likeness.OtherOperand;
  const adjusted =
    ((peek(at + word) - bytes[offset + word]) << 8) + peek(at + word + 1) - bytes[offset + word + 1];
  // An absolute address within the code goes with it, and a relative one out of it goes the other way.
  const relocated = ((adjusted - shift) & 0xffff) === 0 || ((adjusted + shift) & 0xffff) === 0;
  return relocated ? Likeness.Same : Likeness.OtherOperand;
}
