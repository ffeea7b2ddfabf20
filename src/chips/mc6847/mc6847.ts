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
import { greater, lesser } from '../../base/whole-numbers';
import { Canvas, END_SLOT, FIRST_SLOT } from './canvas';
import { dataTable, patternTable, SECOND_SLOT } from './dot-tables';
import { borderColour, Data, isWide, loadedPattern, Pin } from './modes';
import {
  ACTIVE_SLOTS,
  BLOCK_BYTES,
  CELL_ROWS,
  FieldLine,
  LineTick,
  NARROW_FETCHES,
  SLOT_TICKS,
  WIDE_FETCHES,
} from './timing';

export interface VideoSource {
  readonly memory: Uint8Array;
  /** The fetches left in the present block of BLOCK_BYTES consecutive bytes. */
  readonly run: number;
  /** Data bits that read as 1 whatever memory holds. */
  stuckHigh(): number;
  /** Makes fetches, no more than `run`, and gives the place in `memory` of the first. */
  take(count: number): number;
}

export interface VdgObserver {
  /** Fetches of consecutive bytes from `first`, for every `step`th slot from `slot`. */
  fetched(slot: number, step: number, first: number, count: number): void;
  /** Slots of the active area are being drawn, on this row of the cell and from this data. */
  shown(from: number, to: number, row: number, fetched: Readonly<Uint16Array>): void;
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

/** How many of the line's fetch slots have come by this tick. */
function slotsFetched(tick: number): number {
  return greater(0, lesser(FETCH_SLOTS, ((tick - LineTick.FirstFetch) >> 4) + 1));
}

/** The first slot that has not begun to show by this tick; negative to the left of the active area. */
function nextSlotShown(tick: number): number {
  return (tick - LineTick.FirstPixel + SLOT_TICKS - 1) >> 4;
}

/** The busiest methods are arrows, for the reason given in docs/architecture.md. */
export class Mc6847 {
  pins = 0;
  line = 0;
  observer: VdgObserver | undefined = undefined;
  /** 1 in a wide mode, as a shift from fetches to slots. */
  private wide = 0;
  /** Where this line's data ends: 0 in the top and bottom borders. */
  private dataEnd = 0;
  /** Where this line's drawing ends: FIRST_SLOT if there is none to do. */
  private drawnEnd = FIRST_SLOT;
  private isDrawing = true;
  private tick = 0;
  /** The row of the character cell. */
  private row = 0;
  private cssLatched = 0;
  private cssShown = 0;
  private readonly fetched = new Uint16Array(FETCH_SLOTS);
  private readonly canvas = new Canvas();

  constructor(private readonly source: VideoSource) {}

  /** The frame being drawn. */
  get pixels(): Uint8Array {
    return this.canvas.pixels;
  }

  /** While false, the beam does all but draw. */
  get drawing(): boolean {
    return this.isDrawing;
  }

  set drawing(drawing: boolean) {
    this.isDrawing = drawing;
    this.measureLine();
  }

  get active(): boolean {
    return this.dataEnd !== 0;
  }

  /** Takes effect at the tick last given to `advance`. */
  setPins(pins: number): void {
    const oldPins = this.pins;
    const changed = pins ^ oldPins;
    this.pins = pins;
    this.wide = isWide(pins) ? 1 : 0;
    if (changed & ~Pin.Css) this.redrawRestOfSlot(oldPins);
    // Leaving graphics presets the row counter.
    if (changed & Pin.Graphics && !(pins & Pin.Graphics)) this.row = 0;
  }

  /** Moves the beam on to a tick of the present line. */
  readonly advance = (tick: number): void => {
    const from = this.tick;
    if (tick <= from) return;
    this.tick = tick;
    if (tick - from === LineTick.End && this.source.run === BLOCK_BYTES && this.observer === undefined) {
      this.passWholeLine();
    } else {
      if (this.active) this.fetch(slotsFetched(from), slotsFetched(tick));
      this.show(nextSlotShown(from), nextSlotShown(tick));
    }
  };

  startLine(line: number): void {
    this.line = line;
    this.tick = 0;
    this.row = line <= FieldLine.Active || this.row === CELL_ROWS - 1 ? 0 : this.row + 1;
    this.measureLine();
  }

  save(): Mc6847State {
    const { pins, cssLatched, cssShown, line, tick, row } = this;
    const slots = lesser(slotsFetched(tick), this.dataEnd);
    return { pins, cssLatched, cssShown, line, tick, row, fetched: [...this.fetched.subarray(0, slots)] };
  }

  restore(state: Mc6847State): void {
    ({ pins: this.pins, cssLatched: this.cssLatched, cssShown: this.cssShown } = state);
    ({ line: this.line, tick: this.tick, row: this.row } = state);
    this.wide = isWide(this.pins) ? 1 : 0;
    this.fetched.set(state.fetched);
    this.measureLine();
  }

  /** The pins as they bear on the dots now showing. */
  private get shownPins(): number {
    return (this.pins & ~Pin.Css) | this.cssShown;
  }

  private measureLine(): void {
    const { line } = this;
    this.dataEnd = line >= FieldLine.Active && line < FieldLine.BottomBorder ? ACTIVE_SLOTS : 0;
    this.drawnEnd = this.canvas.select(line) && this.isDrawing ? END_SLOT : FIRST_SLOT;
  }

  /** What each fetch has ORed into it. GM0 is also INT/EXT. */
  private extraData(): number {
    return this.source.stuckHigh() | (this.pins & Pin.Gm0 ? Data.External : 0);
  }

  /** Nothing changes during the line, so each block can be drawn as it is fetched. */
  private readonly passWholeLine = (): void => {
    const { canvas, source, pins, dataEnd } = this;
    const drawn = this.drawnEnd === END_SLOT;
    this.cssShown = this.cssLatched = pins & Pin.Css;
    if (drawn) {
      canvas.border(FIRST_SLOT, 0, pins);
      canvas.border(dataEnd, END_SLOT, pins);
    }
    if (dataEnd === 0) return;

    const left = source.take(BLOCK_BYTES);
    if (this.wide) {
      source.take(WIDE_FETCHES - BLOCK_BYTES);
      if (drawn) canvas.wideBlock(dataTable(pins, this.row), source.memory, left, this.extraData());
      return;
    }
    const right = source.take(BLOCK_BYTES);
    source.take(NARROW_FETCHES - 2 * BLOCK_BYTES);
    if (!drawn) return;
    const table = dataTable(pins, this.row);
    const extra = this.extraData();
    canvas.narrowBlock(0, table, source.memory, left, extra);
    canvas.narrowBlock(BLOCK_BYTES, table, source.memory, right, extra);
  };

  /** A wide mode fetches in the odd slots, and the bus holds its byte through the next. */
  private fetch(from: number, to: number): void {
    const { fetched, source, wide } = this;
    const last = wide ? to >> 1 : lesser(to, NARROW_FETCHES);
    for (let fetch = from >> wide; fetch < last;) {
      const count = lesser(source.run, last - fetch);
      const first = source.take(count);
      const slot = (fetch << wide) | wide;
      if (slot < ACTIVE_SLOTS) this.latch(slot, first, count);
      fetch += count;
    }
    if (wide === 0) return;
    for (let slot = (from + 1) & ~1; slot < to; slot += 2) fetched[slot] = slot ? fetched[slot - 1] : 0;
  }

  private readonly latch = (slot: number, first: number, count: number): void => {
    const { fetched } = this;
    const { memory } = this.source;
    const step = 1 << this.wide;
    const extra = this.extraData();
    for (let i = 0; i < count; i++) fetched[slot + i * step] = memory[first + i] | extra;
    this.observer?.fetched(slot, step, first, count);
  };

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
    return !(slot & this.wide && slot > 0 && slot < ACTIVE_SLOTS);
  }

  /** Slots are drawn whole as they begin. */
  private readonly draw = (from: number, to: number): void => {
    const { canvas, dataEnd } = this;
    const first = greater(from, FIRST_SLOT);
    const end = lesser(to, this.drawnEnd);
    if (first >= end) return;
    const pins = this.shownPins;
    if (first < 0) canvas.border(first, lesser(end, 0), pins);
    if (end > dataEnd) canvas.border(greater(first, dataEnd), end, pins);
    if (dataEnd !== 0 && first < dataEnd && end > 0)
      this.drawData(greater(first, 0), lesser(end, dataEnd), pins);
  };

  private readonly drawData = (from: number, to: number, pins: number): void => {
    const { canvas, fetched, row } = this;
    this.observer?.shown(from, to, row, fetched);
    if (this.wide) canvas.wideLatched(from, to, dataTable(pins, row), fetched);
    else canvas.narrowLatched(from, to, dataTable(pins, row), fetched);
  };

  /** The border changes at the next pixel, and the active area when the shift register next moves its two bits. */
  private readonly redrawRestOfSlot = (oldPins: number): void => {
    const { canvas, wide } = this;
    const slot = nextSlotShown(this.tick) - 1;
    if (slot < FIRST_SLOT || slot >= this.drawnEnd) return;
    const pins = this.shownPins;
    const pixelsShown = (this.tick - LineTick.FirstPixel - slot * SLOT_TICKS + 1) >> 1;
    if (slot < 0 || slot >= this.dataEnd) {
      canvas.restOfBorder(slot, pixelsShown, borderColour(pins));
    } else if ((pins | oldPins) & Pin.Graphics) {
      const pattern = loadedPattern(oldPins, this.fetched[slot | wide], this.row);
      const shiftPixels = 2 << wide;
      const nextShift = (pixelsShown + shiftPixels - 1) & -shiftPixels;
      canvas.restOfData(slot, nextShift, patternTable(pins) + (slot & wide) * SECOND_SLOT + pattern);
    }
  };
}
