/** Between bits and the square wave. Each bit is one cycle: 1200 Hz for 0 and 2400 Hz for 1. */
import type { Recording } from '../machine/peripherals/tape';
import { Bits } from './bits';
import { LEADER } from './tape-blocks';

export const CYCLE_SECONDS = [1 / 1200, 1 / 2400];
export const MEAN_CYCLE_SECONDS = (CYCLE_SECONDS[0] + CYCLE_SECONDS[1]) / 2;
/** At first, a cycle longer than this is a 0. Real machines record at about 1,100 and 2,100 Hz. */
const THRESHOLD_SECONDS = 1 / 1550;
/** A cycle longer than this is a pause. */
export const LONGEST_CYCLE_SECONDS = 1 / 300;
/** The threshold follows the tape's speed over about this many changes between 0 and 1. */
const SPEED_MEMORY = 32;

/** Builds a square wave from its start. */
export class WaveWriter {
  readonly edges: number[] = [];
  time = 0;

  bit(bit: number): void {
    this.edges.push(this.time, this.time + CYCLE_SECONDS[bit] / 2);
    this.time += CYCLE_SECONDS[bit];
  }

  leader(bytes: number): void {
    for (let at = 0; at < 8 * bytes; at++) this.bit((LEADER >> (at & 7)) & 1);
  }
}

/** A square wave read one way up. */
export interface Cycles {
  edges: Recording;
  /** The first cycle's edge: 1 where the wave is upside down. */
  phase: number;
  bits: Bits;
  /** Set for each cycle that is too short or too long for any bit. */
  misshapen: Bits;
  /** Set for each that runs into a pause. */
  paused: Bits;
}

export function readCycles(edges: Recording, phase: number): Cycles {
  const count = Math.max(0, (edges.length - phase) >> 1);
  const [bits, misshapen, paused] = [Bits.zeros(count), Bits.zeros(count), Bits.zeros(count)];
  for (let bit = 0, at = phase, before = 0, threshold = THRESHOLD_SECONDS; bit < count; bit++, at += 2) {
    const whole = at + 2 < edges.length ? edges[at + 2] - edges[at] : Infinity;
    const isPause = whole > LONGEST_CYCLE_SECONDS;
    // Before a pause only the first half of the last bit can be measured.
    const cycle = isPause ? 2 * (edges[at + 1] - edges[at]) : whole;
    if (cycle <= threshold) bits.set(bit);
    if (whole < threshold / 3 || whole > 2 * threshold) misshapen.set(bit);
    if (isPause) paused.set(bit);
    if (areZeroAndOne(cycle, before)) threshold += ((cycle + before) / 2 - threshold) / SPEED_MEMORY;
    before = cycle;
  }
  return { edges, phase, bits, misshapen, paused };
}

/** One is about twice the other, at a speed that a recorder could run at. This needs no threshold. */
function areZeroAndOne(first: number, second: number): boolean {
  const ratio = first > second ? first / second : second / first;
  const slowness = (first + second) / 2 / MEAN_CYCLE_SECONDS;
  return ratio > 1.4 && ratio < 2.6 && slowness > 0.7 && slowness < 1.5;
}
