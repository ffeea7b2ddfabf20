/**
 * The Motorola MC6845 CRT controller, and as variants Hitachi's HD6845S and the 6545.
 *
 * Pins: the bus side is `RegisterFile` and `status`; CLK is `run`; RESET is `reset`; LPSTB is
 * `strobeLightPen`. MA0–MA13 and RA0–RA4 are in `counters`; DE, HS, VS and CURSOR are `displayEnabled`,
 * `hsync`, `vsync` and `cursorOffset`.
 *
 * Modes: non-interlaced, interlaced sync, and interlaced sync and video. Every comparison is for equality,
 * so a limit moved beneath its counter is met only after the counter has wrapped.
 *
 * Not modelled: the half-line delay of VS in interlace, the delay of LPSTB, and the 6545's update strobe on
 * RA4. A sync pulse that is due again before it has ended starts afresh.
 */
import { clearedCounters, type Counters } from './counters';
import { cursorOffset } from './cursor';
import { RegisterFile } from './register-file';
import { ADDRESS_MASK, addressIn, hsyncWidth, Interlace, Register, Status, vsyncWidth } from './registers';
import { linesBefore } from './timing';
import { SKEW_OFF } from './variants';

/** Told of what the chip scans, before the counters move past it. */
export interface CrtcOutput {
  /** `count` characters of one line are displayed, at addresses rising from the present one. */
  display(crtc: Mc6845, count: number): void;
  endLine(crtc: Mc6845): void;
  endField(crtc: Mc6845): void;
}

export interface Mc6845State {
  selected: number;
  registers: Uint8Array;
  lightPenFull: boolean;
  updatePending: boolean;
  counters: Counters;
}

export class Mc6845 extends RegisterFile {
  readonly counters = clearedCounters();
  /** Lines since the field began. The chip has no such counter, so it is not saved: `restore` works it out. */
  fieldLine = 0;

  /** Clears the counters and keeps the registers. Nothing is displayed until the next field. */
  reset(): void {
    Object.assign(this.counters, clearedCounters());
    this.fieldLine = 0;
    this.lightPenFull = this.updatePending = false;
  }

  /** Latches the present address in R16 and R17. */
  strobeLightPen(): void {
    this.setAddress(Register.LightPenHigh, this.counters.address);
    this.lightPenFull = this.variant.is6545;
  }

  /** What a read of the address register gives. Only the 6545 drives the bus. */
  get status(): number | undefined {
    if (!this.variant.is6545) return undefined;
    return (
      (this.updatePending ? 0 : Status.UpdateReady) |
      (this.lightPenFull ? Status.LightPenFull : 0) |
      (this.counters.verticalDisplay ? 0 : Status.VerticalBlanking)
    );
  }

  get displayEnabled(): boolean {
    const history = (this.counters.displayHistory << 1) | Number(this.inDisplayedArea());
    return this.displaySkew !== SKEW_OFF && ((history >> this.displaySkew) & 1) === 1;
  }

  get hsync(): boolean {
    return this.counters.hsyncLeft > 0;
  }

  get vsync(): boolean {
    return this.counters.vsyncLeft > 0;
  }

  /** How many characters on from the present address the cursor is, or -1 if not on this line. */
  get cursorOffset(): number {
    return cursorOffset(this, this.counters);
  }

  /** With interlaced video, the two fields' lines are counted by turns. */
  get frameLine(): number {
    return this.interlacesVideo ? 2 * this.fieldLine + (this.counters.field & 1) : this.fieldLine;
  }

  /** In characters, from 1 to 256. */
  distanceTo(column: number): number {
    return ((column - this.counters.column - 1) & 0xff) + 1;
  }

  distanceToLineEnd(): number {
    return this.distanceTo(this.registers[Register.HorizontalTotal] + 1);
  }

  /**
   * Runs for some periods of CLK, and returns how many frames ended. Once two fields have left the chip as
   * they found it, all but the last of their repeats are skipped unseen: unprogrammed, the chip makes a field
   * of every character.
   */
  run(characters: number, output?: CrtcOutput): number {
    const { counters } = this;
    let left = characters;
    let frames = 0;
    let leftAtMark = 0;
    let carriedAtMark = -1;
    while (left > 0) {
      const { field } = counters;
      left -= this.runSpan(left, output);
      if (counters.field === field) continue;
      if (this.frameLine === 0) frames++;
      if (counters.field & 1) continue;
      // This is all that one field hands on to the next.
      const carried = (counters.displayHistory << 16) | (counters.vsyncLeft << 8) | counters.hsyncLeft;
      if (carried === carriedAtMark) {
        const period = leftAtMark - left;
        const skipped = Math.max(0, Math.floor(left / period) - 1);
        left -= skipped * period;
        frames += this.interlacesVideo ? skipped : 2 * skipped;
        counters.field = (counters.field + 2 * skipped) % 32;
      }
      leftAtMark = left;
      carriedAtMark = carried;
    }
    return frames;
  }

  /** Scans, on a copy of the chip, the whole frame that the registers would give as they are now. */
  preview(output: CrtcOutput, field = this.counters.field): void {
    const copy = new Mc6845(this.variant);
    copy.registers.set(this.registers);
    const first = field & ~1;
    copy.startField(first);
    copy.startLine();
    copy.compareColumn();
    const end = (first + (this.interlacesVideo ? 2 : 1)) % 32;
    while (copy.counters.field !== end) copy.runSpan(0x100, output);
  }

  save(): Mc6845State {
    const { selected, registers, lightPenFull, updatePending, counters } = this;
    return { selected, registers: registers.slice(), lightPenFull, updatePending, counters: { ...counters } };
  }

  restore(state: Mc6845State): void {
    this.selected = state.selected;
    this.registers.set(state.registers);
    this.lightPenFull = state.lightPenFull;
    this.updatePending = state.updatePending;
    Object.assign(this.counters, state.counters);
    this.fieldLine = linesBefore(this, this.counters);
  }

  /** Runs up to the next column at which something happens, and returns how far that was. */
  private runSpan(limit: number, output: CrtcOutput | undefined): number {
    const { counters, registers } = this;
    const toLineEnd = this.distanceToLineEnd();
    const toBlanking = this.distanceTo(registers[Register.HorizontalDisplayed]);
    const toHsync = this.distanceTo(registers[Register.HsyncPosition]);
    const { addressesRowColumn } = this;
    const counting = addressesRowColumn ? 0xff : ADDRESS_MASK;
    const toWrap = addressesRowColumn ? 0x100 - (counters.address & 0xff) : limit;
    const count = Math.min(limit, toLineEnd, toBlanking, toHsync, toWrap);
    const displayed = this.inDisplayedArea();
    if (displayed && this.displaySkew !== SKEW_OFF) output?.display(this, count);
    if (!displayed && this.updatePending) this.completeUpdate();
    const previous = count > 1 ? Number(displayed) : counters.displayHistory & 1;
    counters.displayHistory = (previous << 1) | Number(displayed);
    counters.column = (counters.column + count) & 0xff;
    counters.address = (counters.address & ~counting) | ((counters.address + count) & counting);
    counters.hsyncLeft = Math.max(0, counters.hsyncLeft - count);
    if (count === toLineEnd) this.endLine(output);
    this.compareColumn();
    return count;
  }

  private inDisplayedArea(): boolean {
    return this.counters.horizontalDisplay && this.counters.verticalDisplay;
  }

  private compareColumn(): void {
    const { counters, registers } = this;
    if (counters.column === registers[Register.HorizontalDisplayed]) {
      counters.horizontalDisplay = false;
      if (this.onLastRaster()) counters.rowAddress = this.nextRowAddress();
    }
    if (counters.column === registers[Register.HsyncPosition]) counters.hsyncLeft = hsyncWidth(registers);
  }

  private nextRowAddress(): number {
    const { address, rowAddress } = this.counters;
    return this.addressesRowColumn ? ((address + 0x100) & 0x3f00) | (rowAddress & 0xff) : address;
  }

  private endLine(output: CrtcOutput | undefined): void {
    const { counters } = this;
    output?.endLine(this);
    this.fieldLine++;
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
    // Where interlaced rows have an odd number of lines, a field's rasters are even and odd by turns.
    const overrun = this.pairsRows ? counters.raster : counters.raster - this.registers[Register.MaxScanLine];
    counters.raster = overrun & 1;
    if (this.completesRow()) this.startRow((counters.row + 1) & 0x7f);
    else counters.secondOfPair = true;
  }

  private startField(field: number): void {
    const { counters } = this;
    this.fieldLine = 0;
    counters.field = field;
    counters.adjusting = false;
    counters.adjustLine = 0;
    counters.rowAddress = addressIn(this.registers, Register.StartAddressHigh);
    counters.verticalDisplay = true;
    counters.raster = this.interlacesVideo ? field & 1 : 0;
    this.startRow(0);
  }

  private startRow(row: number): void {
    const { counters } = this;
    counters.row = row;
    counters.secondOfPair = false;
    if (row === this.registers[Register.VsyncPosition]) counters.vsyncLeft = vsyncWidth(this.registers);
  }

  private startLine(): void {
    const { counters } = this;
    counters.column = 0;
    counters.address = counters.rowAddress;
    counters.horizontalDisplay = true;
    if (counters.row === this.registers[Register.VerticalDisplayed]) counters.verticalDisplay = false;
  }

  private onLastRaster(): boolean {
    const { raster } = this.counters;
    const last = this.registers[Register.MaxScanLine];
    if (!this.interlacesVideo) return raster === last;
    return raster === last || raster === (this.pairsRows ? last ^ 1 : (last + 1) & 0x1f);
  }

  private completesRow(): boolean {
    return this.counters.secondOfPair || !this.pairsRows;
  }
}
