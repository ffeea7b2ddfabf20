import { BORDER_SLOT, DOT_PAIRS, DOT_SLOTS, SECOND_SLOT } from './dot-tables';
import {
  ACTIVE_SLOTS,
  BLOCK_BYTES,
  BORDER_SLOTS,
  FIRST_PICTURE_LINE,
  PICTURE_HEIGHT,
  PICTURE_WIDTH,
  SLOT_PIXELS,
} from './timing';

/** The slots of a line that are in the picture. */
export const FIRST_SLOT = -BORDER_SLOTS;
export const END_SLOT = ACTIVE_SLOTS + BORDER_SLOTS;
const LINE_SLOTS = END_SLOT - FIRST_SLOT;
const SLOT_PAIRS = SLOT_PIXELS / 2;

function putFour(slots: Float64Array, at: number, a: number, b: number, c: number, d: number): void {
  slots[at] = DOT_SLOTS[a];
  slots[at + 1] = DOT_SLOTS[b];
  slots[at + 2] = DOT_SLOTS[c];
  slots[at + 3] = DOT_SLOTS[d];
}

/**
 * The picture, drawn along one line at a time in slots of eight pixels. A table or an entry is a place in
 * DOT_SLOTS. Loops take four slots a turn, because V8 checks each array again on every turn.
 */
export class Canvas {
  readonly pixels = new Uint8Array(PICTURE_WIDTH * PICTURE_HEIGHT);
  private readonly pairs = new Uint16Array(this.pixels.buffer);
  private readonly slots = new Float64Array(this.pixels.buffer);
  /** Where slot 0 of the line is in `slots`. */
  private origin = 0;

  /** Moves to a line of the field. False if a television would not show it. */
  select(line: number): boolean {
    const y = line - FIRST_PICTURE_LINE;
    this.origin = y * LINE_SLOTS - FIRST_SLOT;
    return y >= 0 && y < PICTURE_HEIGHT;
  }

  border(from: number, to: number, pins: number): void {
    const { slots } = this;
    const dots = BORDER_SLOT[pins];
    const end = this.origin + to;
    let at = this.origin + from;
    for (; at + 4 <= end; at += 4) slots[at] = slots[at + 1] = slots[at + 2] = slots[at + 3] = dots;
    while (at < end) slots[at++] = dots;
  }

  /** From a block of memory, each byte ORed with `extra`. */
  readonly narrowBlock = (
    slot: number,
    table: number,
    memory: Uint8Array,
    first: number,
    extra: number,
  ): void => {
    const { slots } = this;
    for (let at = this.origin + slot, index = first; index < first + BLOCK_BYTES; index += 4, at += 4) {
      const a = table + (memory[index] | extra);
      const b = table + (memory[index + 1] | extra);
      const c = table + (memory[index + 2] | extra);
      const d = table + (memory[index + 3] | extra);
      putFour(slots, at, a, b, c, d);
    }
  };

  /** In a wide mode, one block fills the active area. */
  readonly wideBlock = (table: number, memory: Uint8Array, first: number, extra: number): void => {
    const { slots } = this;
    for (let at = this.origin, index = first; index < first + BLOCK_BYTES; index += 2, at += 4) {
      const a = table + (memory[index] | extra);
      const b = table + (memory[index + 1] | extra);
      putFour(slots, at, a, a + SECOND_SLOT, b, b + SECOND_SLOT);
    }
  };

  /** From the data that was latched for each slot. */
  narrowLatched(from: number, to: number, table: number, data: Uint16Array): void {
    const { slots, origin } = this;
    let slot = from;
    for (; slot + 4 <= to; slot += 4) {
      const a = table + data[slot];
      const b = table + data[slot + 1];
      const c = table + data[slot + 2];
      const d = table + data[slot + 3];
      putFour(slots, origin + slot, a, b, c, d);
    }
    for (; slot < to; slot++) slots[origin + slot] = DOT_SLOTS[table + data[slot]];
  }

  /** A pair of slots shows the byte that was latched for the second. */
  wideLatched(from: number, to: number, table: number, data: Uint16Array): void {
    const { slots, origin } = this;
    for (let slot = from; slot < to; slot++)
      slots[origin + slot] = DOT_SLOTS[table + (slot & 1) * SECOND_SLOT + data[slot | 1]];
  }

  /** From pixel `x` of a slot to its end. */
  restOfBorder(slot: number, x: number, colour: number): void {
    const start = (this.origin + slot) * SLOT_PIXELS;
    for (let at = start + x; at < start + SLOT_PIXELS; at++) this.pixels[at] = colour;
  }

  /** The same for data, which changes only at an even pixel. */
  restOfData(slot: number, x: number, entry: number): void {
    const start = (this.origin + slot) * SLOT_PAIRS;
    for (let pair = x >> 1; pair < SLOT_PAIRS; pair++)
      this.pairs[start + pair] = DOT_PAIRS[entry * SLOT_PAIRS + pair];
  }
}
