import { dotColour, isWide, PALETTE, Pin } from './modes';

/** Slots for each value of the data: 16 pixels, of which a narrow mode uses the first 8. */
export const SLOTS_PER_ENTRY = 2;
const DATA_VALUES = 0x200;

const tables = new Array<Float64Array | undefined>(32 * 12).fill(undefined);

/**
 * Eight pixels of each colour. A double is the widest thing that can be copied in one move, and bytes as
 * small as these never make a NaN, whose bits might not survive.
 */
export const SOLID_SLOTS = new Float64Array(
  Uint8Array.from({ length: 8 * PALETTE.length }, (_, index) => index >> 3).buffer,
);

/** `dotColour` for every value of the data, a slot to a double. Made when first needed. */
export function dotTable(pins: number, row: number): Float64Array {
  const key = pins & Pin.Graphics ? pins : (pins & Pin.Css) + 32 * row;
  return (tables[key] ??= buildTable(pins, row));
}

function buildTable(pins: number, row: number): Float64Array {
  const pixels = new Uint8Array(DATA_VALUES * SLOTS_PER_ENTRY * 8);
  const stretch = isWide(pins) ? 1 : 0;
  for (let data = 0; data < DATA_VALUES; data++) {
    for (let x = 0; x < 8 << stretch; x++) {
      pixels[data * SLOTS_PER_ENTRY * 8 + x] = dotColour(pins, data, row, x >> stretch);
    }
  }
  return new Float64Array(pixels.buffer);
}
