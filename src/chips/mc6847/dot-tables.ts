import { dotColour, isWide, Pin } from './modes';

/** Words for each value of the data: room for 16 pixels, of which a narrow mode uses the first 8. */
export const WORDS_PER_ENTRY = 4;
const DATA_VALUES = 0x200;

const tables = new Array<Int32Array | undefined>(32 * 12).fill(undefined);

/** `dotColour` for every value of the data, four pixels to a word. Made when first needed. */
export function dotTable(pins: number, row: number): Int32Array {
  const key = pins & Pin.Graphics ? pins : (pins & Pin.Css) + 32 * row;
  return (tables[key] ??= buildTable(pins, row));
}

function buildTable(pins: number, row: number): Int32Array {
  const pixels = new Uint8Array(DATA_VALUES * WORDS_PER_ENTRY * 4);
  const stretch = isWide(pins) ? 1 : 0;
  for (let data = 0; data < DATA_VALUES; data++) {
    for (let x = 0; x < 8 << stretch; x++) {
      pixels[data * WORDS_PER_ENTRY * 4 + x] = dotColour(pins, data, row, x >> stretch);
    }
  }
  return new Int32Array(pixels.buffer);
}
