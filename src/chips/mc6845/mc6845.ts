/**
 * Motorola MC6845 CRT controller.
 *
 * Pins: the bus side is `select`, `write` and `read`; CLK is `run`; RESET is `reset`. MA0–MA13 and RA0–RA4
 * are in `counters`; DE, HS, VS and CURSOR are `displayEnabled`, `hsync`, `vsync` and `cursorOffset`.
 *
 * Modes: non-interlaced, interlaced sync, and interlaced sync and video. Every comparison is for equality,
 * so a limit moved beneath its counter is met only after the counter has wrapped.
 *
 * Not modelled: LPSTB (R16 and R17 read as zero) and the half-line delay of VS in interlace. A sync pulse
 * that is due again before it has ended starts afresh.
 */
import { clearedCounters, type Counters } from './counters';
import { cursorShows } from './cursor';
import { addressIn, hsyncWidth, Interlace, Register, REGISTER_BITS } from './registers';

/** Told of what the chip scans, before the counters move past it. */
export interface CrtcOutput {
  /** DE is high for `count` characters of one line, at addresses rising from the present one. */
  display(crtc: Mc6845, count: number): void;
  endLine(crtc: Mc6845): void;
  endField(crtc: Mc6845): void;
}

export interface Mc6845State {
  selected: number;
  registers: Uint8Array;
  counters: Counters;
}

const ADDRESS_MASK = 0x3fff;
const VSYNC_LINES = 16;

export class Mc6845 {
  /** The address register. */
  selected = 0;
  readonly registers = new Uint8Array(REGISTER_BITS.length);
  readonly counters = clearedCounters();

  select(value: number): void {
    this.selected = value & 0x1f;
  }

  write(value: number): void {
    if (this.selected < this.registers.length) this.setRegister(this.selected, value);
  }

  /** Only the cursor address can be read back. Reading has no side effect. */
  read(): number {
    const readable = this.selected === Register.CursorHigh || this.selected === Register.CursorLow;
    return readable ? this.registers[this.selected] : 0;
  }

  setRegister(register: number, value: number): void {
    this.registers[register] = value & ((1 << REGISTER_BITS[register]) - 1);
  }

  /** Clears the counters and keeps the registers. Nothing is displayed until the next field. */
  reset(): void {
    Object.assign(this.counters, clearedCounters());
  }

  get displayEnabled(): boolean {
    return this.counters.horizontalDisplay && this.counters.verticalDisplay;
  }

  get hsync(): boolean {
    return this.counters.hsyncLeft > 0;
  }

  get vsync(): boolean {
    return this.counters.vsyncLeft > 0;
  }

  /** Even fields scan the even rasters, and odd fields the odd ones. */
  get interlacesVideo(): boolean {
    return this.registers[Register.InterlaceMode] === Interlace.SyncAndVideo;
  }

  /** How many characters on from the present address CURSOR goes high, or -1 if not on this line. */
  get cursorOffset(): number {
    if (!cursorShows(this.registers, this.counters)) return -1;
    return (addressIn(this.registers, Register.CursorHigh) - this.counters.address) & ADDRESS_MASK;
  }

  /**
   * Runs for some periods of CLK. Once two fields have left the chip as they found it, all but the last
   * of their repeats are skipped unseen: unprogrammed, the chip makes a field of every character.
   */
  run(characters: number, output?: CrtcOutput): void {
    const { counters } = this;
    let left = characters;
    let leftAtMark = 0;
    let syncAtMark = -1;
    while (left > 0) {
      const { field } = counters;
      left -= this.runSpan(left, output);
      if (counters.field === field || counters.field & 1) continue;
      // The sync pulses are all that one field hands on to the next.
      const sync = (counters.vsyncLeft << 8) | counters.hsyncLeft;
      if (sync === syncAtMark) {
        const period = leftAtMark - left;
        const skipped = Math.max(0, Math.floor(left / period) - 1);
        left -= skipped * period;
        counters.field = (counters.field + 2 * skipped) % 32;
      }
      leftAtMark = left;
      syncAtMark = sync;
    }
  }

  /** Scans, on a copy of the chip, the whole frame that the registers would give as they are now. */
  preview(output: CrtcOutput): void {
    const copy = new Mc6845();
    copy.registers.set(this.registers);
    const first = this.counters.field & ~1;
    copy.startField(first);
    copy.startLine();
    copy.compareColumn();
    const end = (first + (this.interlacesVideo ? 2 : 1)) % 32;
    while (copy.counters.field !== end) copy.runSpan(0x100, output);
  }

  save(): Mc6845State {
    return { selected: this.selected, registers: this.registers.slice(), counters: { ...this.counters } };
  }

  restore(state: Mc6845State): void {
    this.selected = state.selected;
    this.registers.set(state.registers);
    Object.assign(this.counters, state.counters);
  }

  /** Runs up to the next column at which something happens, and returns how far that was. */
  private runSpan(limit: number, output: CrtcOutput | undefined): number {
    const { counters, registers } = this;
    const toLineEnd = this.distanceTo(registers[Register.HorizontalTotal] + 1);
    const toBlanking = this.distanceTo(registers[Register.HorizontalDisplayed]);
    const count = Math.min(limit, toLineEnd, toBlanking, this.distanceTo(registers[Register.HsyncPosition]));
    if (this.displayEnabled) output?.display(this, count);
    counters.column = (counters.column + count) & 0xff;
    counters.address = (counters.address + count) & ADDRESS_MASK;
    counters.hsyncLeft = Math.max(0, counters.hsyncLeft - count);
    if (count === toLineEnd) this.endLine(output);
    this.compareColumn();
    return count;
  }

  /** From 1 to 256. */
  private distanceTo(column: number): number {
    return ((column - this.counters.column - 1) & 0xff) + 1;
  }

  private compareColumn(): void {
    const { counters, registers } = this;
    if (counters.column === registers[Register.HorizontalDisplayed]) {
      counters.horizontalDisplay = false;
      if (this.onLastRaster()) counters.rowAddress = counters.address;
    }
    if (counters.column === registers[Register.HsyncPosition]) counters.hsyncLeft = hsyncWidth(registers);
  }

  private endLine(output: CrtcOutput | undefined): void {
    const { counters } = this;
    output?.endLine(this);
    if (counters.vsyncLeft > 0) counters.vsyncLeft--;
    if (this.countTowardsFieldEnd()) {
      output?.endField(this);
      this.startField((counters.field + 1) % 32);
    } else if (this.onLastRaster()) {
      this.endRow();
    } else {
      counters.raster = (counters.raster + (this.interlacesVideo ? 2 : 1)) & 0x1f;
    }
    this.startLine();
  }

  /** Whether the line just scanned was the field's last. Interlace adds a line to every even field. */
  private countTowardsFieldEnd(): boolean {
    const { counters, registers } = this;
    const onLastRow = counters.row === registers[Register.VerticalTotal] && this.completesRow();
    if (!counters.adjusting && !(onLastRow && this.onLastRaster())) return false;
    const linesAdded = counters.adjusting ? counters.adjustLine + 1 : 0;
    counters.adjusting = true;
    counters.adjustLine = linesAdded & 0x1f;
    const interlaceLine = registers[Register.InterlaceMode] & Interlace.Sync & ~counters.field;
    const wanted = registers[Register.VerticalTotalAdjust] + interlaceLine;
    // A limit of zero that was set too late is met as the five-bit counter wraps.
    return linesAdded === wanted || linesAdded === wanted + 32;
  }

  private endRow(): void {
    const { counters } = this;
    if (this.completesRow()) {
      this.startRow((counters.row + 1) & 0x7f);
    } else {
      counters.secondOfPair = true;
      counters.raster &= 1;
    }
  }

  private startField(field: number): void {
    const { counters } = this;
    counters.field = field;
    counters.adjusting = false;
    counters.adjustLine = 0;
    counters.rowAddress = addressIn(this.registers, Register.StartAddressHigh);
    counters.verticalDisplay = true;
    this.startRow(0);
  }

  private startRow(row: number): void {
    const { counters } = this;
    counters.row = row;
    counters.secondOfPair = false;
    counters.raster = this.interlacesVideo ? counters.field & 1 : 0;
    if (row === this.registers[Register.VsyncPosition]) counters.vsyncLeft = VSYNC_LINES;
  }

  private startLine(): void {
    const { counters } = this;
    counters.column = 0;
    counters.address = counters.rowAddress;
    counters.horizontalDisplay = true;
    if (counters.row === this.registers[Register.VerticalDisplayed]) counters.verticalDisplay = false;
  }

  private onLastRaster(): boolean {
    const difference = this.counters.raster ^ this.registers[Register.MaxScanLine];
    return (this.interlacesVideo ? difference >> 1 : difference) === 0;
  }

  private completesRow(): boolean {
    return this.counters.secondOfPair || !this.interlacesVideo;
  }
}
