/** The dots of every byte in every mode, worked out when first needed, so that drawing is only copying. */
import { borderColour, Data, dotColour, isWide, loadedPattern, patternColour, Pin } from './modes';
import { CELL_ROWS, SLOT_PIXELS } from './timing';

const DATA_VALUES = 0x200;
/** A table has the first slot of each value of the data and then, for the wide modes, the second. */
export const SECOND_SLOT = DATA_VALUES;
const TABLE_SLOTS = 2 * DATA_VALUES;
const PIN_VALUES = 0x20;
/** One for each value of the pins, then one for each row of text in each colour set. */
const TABLES = PIN_VALUES + 2 * CELL_ROWS;

/**
 * All the tables, a slot to a double. That is the widest thing that can be copied in one move, and bytes as
 * small as a Colour never make a NaN, whose bits might not survive.
 */
export const DOT_SLOTS = new Float64Array(TABLES * TABLE_SLOTS);
export const DOT_PAIRS = new Uint16Array(DOT_SLOTS.buffer);
const DOTS = new Uint8Array(DOT_SLOTS.buffer);
const built = new Uint8Array(TABLES);

/** By the pins. */
export const BORDER_SLOT = new Float64Array(
  Uint8Array.from({ length: PIN_VALUES * SLOT_PIXELS }, (_, dot) => borderColour(dot >> 3)).buffer,
);

/** Where in DOT_SLOTS the dots start for each value of the shift register. */
export function patternTable(pins: number): number {
  if (built[pins] === 0) buildPatterns(pins);
  return pins * TABLE_SLOTS;
}

/** The same for each value of the data, on a row of the character cell. In graphics the data is the pattern. */
export function dataTable(pins: number, row: number): number {
  if (pins & Pin.Graphics) return patternTable(pins);
  const table = PIN_VALUES + 2 * row + (pins & Pin.Css);
  if (built[table] === 0) buildText(table, pins & Pin.Css, row);
  return table * TABLE_SLOTS;
}

function buildPatterns(pins: number): void {
  const stretch = isWide(pins) ? 1 : 0;
  for (let half = 0; half <= stretch; half++) {
    const start = pins * TABLE_SLOTS + half * SECOND_SLOT;
    for (let dot = 0; dot < 0x100 * SLOT_PIXELS; dot++) {
      const x = (half * SLOT_PIXELS + (dot & 7)) >> stretch;
      DOTS[start * SLOT_PIXELS + dot] = patternColour(pins, dot >> 3, x);
    }
    DOT_SLOTS.copyWithin(start + Data.External, start, start + 0x100);
  }
  built[pins] = 1;
}

function buildText(table: number, pins: number, row: number): void {
  const patterns = patternTable(pins);
  for (let data = 0; data < DATA_VALUES; data++) {
    const entry = table * TABLE_SLOTS + data;
    if (data & Data.Semigraphics) {
      const start = entry * SLOT_PIXELS;
      DOTS.fill(dotColour(pins, data, row, 0), start, start + 4);
      DOTS.fill(dotColour(pins, data, row, 4), start + 4, start + 8);
    } else {
      DOT_SLOTS[entry] = DOT_SLOTS[patterns + loadedPattern(pins, data, row)];
    }
  }
  built[table] = 1;
}
