import type { Counters } from './counters';
import type { RegisterFile } from './register-file';
import { ADDRESS_MASK, addressIn, CursorMode, Register } from './registers';
import { SKEW_OFF } from './variants';

/**
 * How many characters on from the present one the cursor is, or -1 if not on this line. A board shows each
 * character when its DE arrives, so the cursor moves only by as much as its skew differs from DE's.
 */
export function cursorOffset(file: RegisterFile, { field, raster, address, column }: Counters): number {
  const { registers, cursorSkew } = file;
  const lit = cursorSkew !== SKEW_OFF && isLit(registers[Register.CursorStart] >> 5, field);
  if (!lit || !coversRaster(file, raster)) return -1;
  const delay = cursorSkew - file.displaySkew;
  const offset = (addressIn(registers, Register.CursorHigh) + delay - address) & ADDRESS_MASK;
  return column + offset < delay ? -1 : offset;
}

function isLit(mode: number, field: number): boolean {
  if (mode === CursorMode.Blink16) return (field & 8) === 0;
  if (mode === CursorMode.Blink32) return (field & 16) === 0;
  return mode === CursorMode.Steady;
}

function coversRaster({ registers, variant, linesPerRow }: RegisterFile, raster: number): boolean {
  const first = registers[Register.CursorStart] & 0x1f;
  const last = registers[Register.CursorEnd];
  if (first >= linesPerRow) return false;
  if (!variant.latchedCursor) return raster >= first && raster <= last;
  // A last line beyond the row never clears the latch.
  if (last >= linesPerRow) return true;
  return first <= last ? raster >= first && raster <= last : raster >= first || raster <= last;
}
