/**
 * MC6847 video display generator.
 *
 * Inputs: A/G, GM0-GM2 and CSS (`setPins`), and for each fetch eight data bits with A/S, INV and INT/EXT.
 * Its own address pins are unused but for DA0, which clocks the SAM: hence `VideoSource`.
 * The caller keeps time and makes HS and FS from the figures in timing.ts, because PAL machines stop this
 * chip's clock for part of each field.
 *
 * A byte is fetched 70 ticks before it shows. CSS is latched as one byte starts to show and applies from the
 * next. The other mode pins act within a byte, on the pattern that is already in the shift register.
 *
 * Not modelled: the MC6847T1; the analogue outputs, and so any colour that a television adds.
 */
import { dotTable, SLOTS_PER_ENTRY, SOLID_SLOTS } from './dot-tables';
import { borderColour, Data, isWide, loadedPattern, patternColour, Pin } from './modes';
import {
  ACTIVE_SLOTS,
  BORDER_SLOTS,
  FieldLine,
  FIRST_PICTURE_LINE,
  LineTick,
  NARROW_FETCHES,
  PICTURE_HEIGHT,
  PICTURE_WIDTH,
  SLOT_TICKS,
  WIDE_FETCHES,
} from './timing';

export interface VideoSource {
  /** Makes `count` fetches, storing each byte ORed with `extra` at `first`, `first + stride` and so on. */
  fetch(count: number, into: Uint16Array, first: number, stride: number, extra: number): void;
  /** Makes `count` fetches whose data is not needed. */
  skip(count: number): void;
}

export interface Mc6847State {
  pins: number;
  cssLatched: number;
  cssShown: number;
  line: number;
  tick: number;
  row: number;
  /** The data fetched so far on this line, by slot. */
  fetched: number[];
}

const FETCH_SLOTS = 2 * WIDE_FETCHES;
const LINE_SLOTS = PICTURE_WIDTH / 8;

/** How many of the line's fetch slots have come by this tick. */
function slotsFetched(tick: number): number {
  return Math.max(0, Math.min(FETCH_SLOTS, ((tick - LineTick.FirstFetch) >> 4) + 1));
}

/** The first slot that has not begun to show by this tick; negative to the left of the active area. */
function nextSlotShown(tick: number): number {
  return (tick - LineTick.FirstPixel + SLOT_TICKS - 1) >> 4;
}

export class Mc6847 {
  /** The frame being drawn. */
  readonly pixels = new Uint8Array(PICTURE_WIDTH * PICTURE_HEIGHT);
  /** While false, whole lines are counted but not drawn. */
  drawing = true;
  pins = 0;
  line = 0;
  /** Told of the slots of the active area that are being drawn, the row of the cell, and the line's data. */
  onShow?: (from: number, to: number, row: number, fetched: Readonly<Uint16Array>) => void;
  private tick = 0;
  /** The row of the character cell. */
  private row = 0;
  private cssLatched = 0;
  private cssShown = 0;
  private readonly fetched = new Uint16Array(ACTIVE_SLOTS);
  private readonly slots = new Float64Array(this.pixels.buffer);

  constructor(private readonly source: VideoSource) {}

  get active(): boolean {
    return this.line >= FieldLine.Active && this.line < FieldLine.BottomBorder;
  }

  /** Takes effect at the tick last given to `advance`. */
  setPins(pins: number): void {
    const oldPins = this.pins;
    const changed = pins ^ oldPins;
    this.pins = pins;
    if (changed & ~Pin.Css) this.redrawRestOfSlot(oldPins);
    // Leaving graphics presets the row counter.
    if (changed & Pin.Graphics && !(pins & Pin.Graphics)) this.row = 0;
  }

  /** Moves the beam on to a tick of the present line. */
  advance(tick: number): void {
    if (tick <= this.tick) return;
    if (!this.drawing && this.tick === 0 && tick === LineTick.End) {
      if (this.active) this.source.skip(isWide(this.pins) ? WIDE_FETCHES : NARROW_FETCHES);
      this.cssShown = this.cssLatched = this.pins & Pin.Css;
    } else {
      if (this.active && tick >= LineTick.FirstFetch) this.fetch(slotsFetched(this.tick), slotsFetched(tick));
      this.show(nextSlotShown(this.tick), nextSlotShown(tick));
    }
    this.tick = tick;
  }

  startLine(line: number): void {
    this.line = line;
    this.tick = 0;
    this.row = line <= FieldLine.Active || this.row === 11 ? 0 : this.row + 1;
  }

  save(): Mc6847State {
    const { pins, cssLatched, cssShown, line, tick, row } = this;
    const fetched = [...this.fetched.subarray(0, this.active ? slotsFetched(tick) : 0)];
    return { pins, cssLatched, cssShown, line, tick, row, fetched };
  }

  restore(state: Mc6847State): void {
    ({ pins: this.pins, cssLatched: this.cssLatched, cssShown: this.cssShown } = state);
    ({ line: this.line, tick: this.tick, row: this.row } = state);
    this.fetched.set(state.fetched);
  }

  private fetch(from: number, to: number): void {
    const { fetched, source } = this;
    const extra = this.pins & Pin.Gm0 ? Data.External : 0;
    const first = Math.min(from, ACTIVE_SLOTS);
    const end = Math.min(to, ACTIVE_SLOTS);
    if (isWide(this.pins)) {
      // A wide mode fetches in the odd slots, and the bus holds its byte through the next.
      const shown = (end >> 1) - (first >> 1);
      source.fetch(shown, fetched, first | 1, 2, extra);
      for (let slot = (first + 1) & ~1; slot < end; slot += 2) fetched[slot] = slot ? fetched[slot - 1] : 0;
      source.skip((to >> 1) - (from >> 1) - shown);
    } else {
      source.fetch(end - first, fetched, first, 1, extra);
      source.skip(Math.min(to, NARROW_FETCHES) - Math.min(from, NARROW_FETCHES) - (end - first));
    }
  }

  private show(from: number, to: number): void {
    const css = this.pins & Pin.Css;
    let drawnTo = from;
    for (let slot = from; slot < to && (this.cssShown !== css || this.cssLatched !== css); slot++) {
      if (!this.startsByte(slot)) continue;
      if (this.cssShown !== this.cssLatched) {
        this.draw(drawnTo, slot);
        drawnTo = slot;
        this.cssShown = this.cssLatched;
      }
      this.cssLatched = css;
    }
    this.draw(drawnTo, to);
  }

  private startsByte(slot: number): boolean {
    return !(slot & 1 && slot > 0 && slot < ACTIVE_SLOTS && isWide(this.pins));
  }

  /** The pixel at which a slot of this line starts; negative on a line that is not in the picture. */
  private pixelAt(slot: number): number {
    const y = this.line - FIRST_PICTURE_LINE;
    return y < 0 || y >= PICTURE_HEIGHT ? -1 : y * PICTURE_WIDTH + (slot + BORDER_SLOTS) * 8;
  }

  /** Slots are drawn whole as they begin. */
  private draw(from: number, to: number): void {
    const y = this.line - FIRST_PICTURE_LINE;
    if (y < 0 || y >= PICTURE_HEIGHT) return;
    const pins = (this.pins & ~Pin.Css) | this.cssShown;
    const origin = y * LINE_SLOTS + BORDER_SLOTS;
    const first = Math.max(from, -BORDER_SLOTS);
    const end = Math.min(to, ACTIVE_SLOTS + BORDER_SLOTS);
    if (this.active) {
      this.drawBorder(origin + first, origin + Math.min(end, 0), pins);
      this.drawData(origin, Math.max(first, 0), Math.min(end, ACTIVE_SLOTS), pins);
      this.drawBorder(origin + Math.max(first, ACTIVE_SLOTS), origin + end, pins);
    } else {
      this.drawBorder(origin + first, origin + end, pins);
    }
  }

  private drawBorder(from: number, to: number, pins: number): void {
    const { slots } = this;
    const border = SOLID_SLOTS[borderColour(pins)];
    for (let at = from; at < to; at++) slots[at] = border;
  }

  private drawData(origin: number, from: number, to: number, pins: number): void {
    if (from >= to) return;
    const { slots, fetched } = this;
    this.onShow?.(from, to, this.row, fetched);
    const table = dotTable(pins, this.row);
    if (isWide(pins)) {
      for (let slot = from; slot < to; slot++)
        slots[origin + slot] = table[fetched[slot | 1] * SLOTS_PER_ENTRY + (slot & 1)];
    } else {
      for (let slot = from; slot < to; slot++) slots[origin + slot] = table[fetched[slot] * SLOTS_PER_ENTRY];
    }
  }

  /** The border changes at the next pixel, and the active area when the shift register next moves its two bits. */
  private redrawRestOfSlot(oldPins: number): void {
    const slot = nextSlotShown(this.tick) - 1;
    const start = this.pixelAt(slot);
    if (start < 0 || slot < -BORDER_SLOTS || slot >= ACTIVE_SLOTS + BORDER_SLOTS) return;
    const pins = (this.pins & ~Pin.Css) | this.cssShown;
    const pixelsShown = Math.ceil((this.tick - LineTick.FirstPixel - slot * SLOT_TICKS) / 2);
    if (!this.active || slot < 0 || slot >= ACTIVE_SLOTS) {
      this.pixels.fill(borderColour(pins), start + pixelsShown, start + 8);
    } else if ((pins | oldPins) & Pin.Graphics) {
      const wide = isWide(pins) ? 1 : 0;
      const pattern = loadedPattern(oldPins, this.fetched[slot | wide], this.row);
      const shiftPixels = 2 << wide;
      for (let x = Math.ceil(pixelsShown / shiftPixels) * shiftPixels; x < 8; x++) {
        this.pixels[start + x] = patternColour(pins, pattern, (8 * (slot & wide) + x) >> wide);
      }
    }
  }
}
