import type { Counters } from './counters';
import { CursorMode, Register } from './registers';

/** Whether the cursor is lit on the present line of the present field. */
export function cursorShows(registers: Uint8Array, { field, raster }: Counters): boolean {
  return isLit(registers[Register.CursorStart] >> 5, field) && coversRaster(registers, raster);
}

function isLit(mode: number, field: number): boolean {
  if (mode === CursorMode.Blink16) return (field & 8) === 0;
  if (mode === CursorMode.Blink32) return (field & 16) === 0;
  return mode === CursorMode.Steady;
}

/** The first line turns the cursor on and the last turns it off, so one beyond the row never does. */
function coversRaster(registers: Uint8Array, raster: number): boolean {
  const first = registers[Register.CursorStart] & 0x1f;
  const last = registers[Register.CursorEnd];
  const bottom = registers[Register.MaxScanLine];
  if (first > bottom) return false;
  if (last > bottom) return true;
  return first <= last ? raster >= first && raster <= last : raster >= first || raster <= last;
}
