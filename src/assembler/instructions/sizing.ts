import type { Pass } from '../pass';
import { Pragma } from '../pragmas';
import type { Value } from '../symbols/value';

/**
 * Whether an operand's size may depend on this value. If not, it takes its longest form.
 * lwasm picks the direct page for an address even where gaps leave the exact address open.
 */
export function mayShorten(pass: Pass, value: Value, use: 'address' | 'offset' | 'target'): boolean {
  if (!(pass.pragmas & Pragma.ForwardRefMax)) return true;
  if (!pass.knows(value)) return false;
  return use === 'address' || value.gaps === (use === 'target' ? pass.output.section.gaps : 0);
}

export function fitsSigned(value: number, bits: number): boolean {
  return value >= -(1 << (bits - 1)) && value < 1 << (bits - 1);
}

/** The offset to `target` from the end of an instruction that has `remaining` bytes to go. */
export function offsetTo(pass: Pass, target: number, remaining: number): number {
  const offset = target - (pass.output.section.pc + remaining);
  return pass.dialect.wrapsOffsets ? (offset << 16) >> 16 : offset;
}

/** For a 16-bit operand, under `operandsizewarning`. */
export function warnIfByteWouldDo(pass: Pass, value: Value, offset: number, shorter: string): void {
  if (
    pass.pragmas & Pragma.OperandSizeWarning &&
    value.scalar !== undefined &&
    fitsSigned((offset << 16) >> 16, 8)
  )
    pass.report.warning(`This operand is larger than it need be; ${shorter} would do`, value.span);
}
