import type { Clock } from '../clock';

export interface PrinterState {
  line: boolean;
  /** Serial only: the tick of the start bit, or -1 between characters. */
  start: number;
  /** Serial only: the bits received so far, the start bit lowest, and how many. */
  bits: number;
  received: number;
  afterReturn: boolean;
}

/** What the CoCo's ROM sets. */
const BAUD = 600;
/** A start bit, eight of data and a stop bit. */
const FRAME_BITS = 10;
/** An edge further than this from where a bit begins is sound or noise, not printing. */
const TOLERANCE_BITS = 0.3;

/**
 * A printer that is always ready: parallel on a Dragon, serial on a CoCo. Both listen to PIA1's PA1, which
 * sound routines also toggle as they write to the DAC, so only ASCII text is kept.
 */
export class Printer {
  private state: PrinterState = { line: true, start: -1, bits: 0, received: 0, afterReturn: false };
  private text = '';
  private readonly bitTicks: number;

  constructor(
    private readonly clock: Clock,
    ticksPerSecond: number,
  ) {
    this.bitTicks = ticksPerSecond / BAUD;
  }

  /** The rise of the strobe prints the data. True if it did. */
  strobe(level: boolean, data: number): boolean {
    const rose = level && !this.state.line;
    this.state.line = level;
    if (rose) this.print(data);
    return rose;
  }

  serialLine(level: boolean): void {
    const { state } = this;
    if (level === state.line) return;
    this.catchUp();
    const bits = (this.clock.ticks - state.start) / this.bitTicks;
    if (state.start >= 0 && (bits < 0.5 || Math.abs(bits - Math.round(bits)) > TOLERANCE_BITS))
      state.start = -1;
    state.line = level;
    if (state.start >= 0 || level) return;
    state.start = this.clock.ticks;
    state.bits = state.received = 0;
  }

  /** The text printed since the last call. */
  take(): string {
    this.catchUp();
    const { text } = this;
    this.text = '';
    return text;
  }

  save(): PrinterState {
    this.catchUp();
    return { ...this.state };
  }

  restore(state: PrinterState): void {
    this.state = { ...state };
  }

  /** Samples the serial line in the middle of each bit that has gone by. */
  private catchUp(): void {
    const { state } = this;
    while (state.start >= 0 && state.start + (state.received + 0.5) * this.bitTicks <= this.clock.ticks) {
      state.bits |= Number(state.line) << state.received++;
      if (state.received < FRAME_BITS) continue;
      state.start = -1;
      if (state.line) this.print((state.bits >> 1) & 0xff);
    }
  }

  private print(code: number): void {
    if (code === 0x0d || (code === 0x0a && !this.state.afterReturn)) this.text += '\n';
    else if (code === 0x09 || (code >= 0x20 && code < 0x7f)) this.text += String.fromCharCode(code);
    this.state.afterReturn = code === 0x0d;
  }
}
