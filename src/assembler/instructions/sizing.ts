import type { Pass } from '../pass';
import { Pragma } from '../pragmas';
import type { Value } from '../value';

/** Whether an operand's size may depend on this value. If not, it takes its longest form. */
export function mayShorten(pass: Pass, value: Value): boolean {
  return !(pass.pragmas & Pragma.ForwardRefMax) || pass.knows(value);
}

export function fitsSigned(value: number, bits: number): boolean {
  return value >= -(1 << (bits - 1)) && value < 1 << (bits - 1);
}

/** The offset to `target` from the end of an instruction that has `remaining` bytes to go. */
export function offsetTo(pass: Pass, target: number, remaining: number): number {
  const offset = target - (pass.output.section.pc + remaining);
  return pass.dialect.wrapsOffsets ? (offset << 16) >> 16 : offset;
}
