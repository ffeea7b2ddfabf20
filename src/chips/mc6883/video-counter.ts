/**
 * The SAM's video address counter: a ripple chain clocked on falling edges.
 *
 *     DA0 -> B0-B3 -> X divider -> B4 -> Y divider -> B5-B15
 *
 * Every divider counts all the time; the mode only picks whose output goes onward.
 * The division by 12 is the division by 3 followed by one by 4.
 */
export interface CounterMode {
  x: 1 | 2 | 3;
  y: 1 | 2 | 3 | 12;
  /** The top bit that the fall of HS clears. */
  clears: 'B3' | 'B4' | 'nothing';
}

/** By V. */
export const COUNTER_MODES: readonly CounterMode[] = [
  { x: 1, y: 12, clears: 'B4' },
  { x: 3, y: 1, clears: 'B3' },
  { x: 1, y: 3, clears: 'B4' },
  { x: 2, y: 1, clears: 'B3' },
  { x: 1, y: 2, clears: 'B4' },
  { x: 1, y: 1, clears: 'B3' },
  { x: 1, y: 1, clears: 'B4' },
  { x: 1, y: 1, clears: 'nothing' },
];

const B3 = 0x08;
const B4 = 0x10;
const B0_B3 = 0x0f;
const B0_B4 = 0x1f;

export interface VideoCounterState {
  address: number;
  xCount: number;
  yCount: number;
}

export class VideoCounter {
  /** B0-B15. */
  address = 0;
  /** Falls of B3, modulo 6: the state of both X dividers. */
  private xCount = 0;
  /** Falls of B4, modulo 12: the state of all three Y dividers. */
  private yCount = 0;
  private mode = COUNTER_MODES[0];

  /** How many of the next fetches are at consecutive addresses. */
  get run(): number {
    return 16 - (this.address & B0_B3);
  }

  /** Counts fetches, no more than `run`. */
  count(fetches: number): void {
    if (fetches < this.run) {
      this.address += fetches;
    } else {
      this.address &= ~B0_B3;
      this.b3Fell();
    }
  }

  /** Clearing a top bit that was set is a falling edge, so it carries onward. */
  horizontalSync(): void {
    const { address } = this;
    if (this.mode.clears === 'B3') {
      this.address &= ~B0_B3;
      if (address & B3) this.b3Fell();
    } else if (this.mode.clears === 'B4') {
      this.address &= ~B0_B4;
      if (address & B4) this.b4Fell();
    }
  }

  load(address: number): void {
    this.address = address;
    this.xCount = this.yCount = 0;
  }

  /**
   * Switching from a divider whose output is high to one whose output is low is a falling edge too.
   * Between some pairs the multiplexer passes through a third input on the way.
   */
  setMode(mode: CounterMode): void {
    const old = this.mode;
    const pair = (a: number, b: number, axis: 'x' | 'y'): boolean =>
      (old[axis] === a && mode[axis] === b) || (old[axis] === b && mode[axis] === a);

    const [yBefore, yAfter] = [this.yOutput(old.y), this.yOutput(mode.y)];
    const yBetween = pair(12, 2, 'y') ? this.yOutput(1) : yAfter && !pair(12, 3, 'y');
    const xBetween = this.xOutput(mode.x) && !pair(2, 3, 'x');

    this.mode = mode;
    if ((yBefore && !yBetween) || (yBetween && !yAfter)) this.clockB5();
    if (this.xOutput(old.x) && !xBetween) this.clockB4();
  }

  save(): VideoCounterState {
    return { address: this.address, xCount: this.xCount, yCount: this.yCount };
  }

  restore(state: VideoCounterState, mode: CounterMode): void {
    ({ address: this.address, xCount: this.xCount, yCount: this.yCount } = state);
    this.mode = mode;
  }

  private xOutput(divisor: number): boolean {
    return divisor === 1 ? (this.address & B3) !== 0 : this.xCount % divisor === divisor - 1;
  }

  private yOutput(divisor: number): boolean {
    if (divisor === 1) return (this.address & B4) !== 0;
    return divisor === 12 ? this.yCount >= 6 : this.yCount % divisor === divisor - 1;
  }

  private b3Fell(): void {
    this.xCount = this.xCount === 5 ? 0 : this.xCount + 1;
    const { x } = this.mode;
    if (x === 1 || this.xCount % x === 0) this.clockB4();
  }

  private clockB4(): void {
    this.address ^= B4;
    if (!(this.address & B4)) this.b4Fell();
  }

  private b4Fell(): void {
    this.yCount = this.yCount === 11 ? 0 : this.yCount + 1;
    const { y } = this.mode;
    if (y === 1 || this.yCount % y === 0) this.clockB5();
  }

  private clockB5(): void {
    this.address = (this.address + 0x20) & 0xffff;
  }
}
