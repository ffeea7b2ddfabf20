/**
 * MC6883 (SN74LS783) synchronous address multiplexer.
 *
 * It has no data pins: a write to an even address from $FFC0 clears one of sixteen bits, and a write to the
 * odd address after it sets the bit. It decodes addresses, times the CPU's cycles and counts video addresses.
 *
 * Not modelled: refresh, and the scrambled addresses that come of an M which does not match the RAM.
 */
import { COUNTER_MODES, type CounterMode, VideoCounter, type VideoCounterState } from './video-counter';

export const SAM_FIRST_ADDRESS = 0xffc0;
export const SAM_LAST_ADDRESS = 0xffdf;

export const SAM_FIELDS = {
  V: { low: 0, bits: 3 },
  F: { low: 3, bits: 7 },
  P1: { low: 10, bits: 1 },
  R: { low: 11, bits: 2 },
  M: { low: 13, bits: 2 },
  TY: { low: 15, bits: 1 },
} as const;

export type SamField = keyof typeof SAM_FIELDS;

/** Periods of the crystal in a slow CPU cycle. */
export const SLOW_CYCLE_TICKS = 16;
export const LONGEST_CYCLE_TICKS = 25;

/** Sources differ on V=7: the same as V=5, or the datasheet's DMA mode, in which HS clears nothing. */
export const MODE_7_READINGS = ['mode5', 'dma'] as const;
export type Mode7 = (typeof MODE_7_READINGS)[number];

enum Pace {
  Slow,
  /** In a run of fast cycles, and in step with the video's. */
  FastInStep,
  FastOutOfStep,
}

export interface Mc6883State {
  register: number;
  pace: Pace;
  counter: VideoCounterState;
}

export class Mc6883 {
  readonly counter = new VideoCounter();
  private register = 0;
  private pace = Pace.Slow;
  /** These follow from `register`, and every cycle may need them. */
  private rate = 0;
  private ramEnd = 0x8000;
  private pageOffset = 0;

  constructor(readonly mode7: Mode7) {}

  field(name: SamField): number {
    const { low, bits } = SAM_FIELDS[name];
    return (this.register >> low) & ((1 << bits) - 1);
  }

  get counterMode(): CounterMode {
    const v = this.field('V');
    return COUNTER_MODES[v === 7 && this.mode7 === 'mode5' ? 5 : v];
  }

  get videoBase(): number {
    return this.field('F') * 512;
  }

  /** At the fast rate the CPU takes the VDG's turns at the RAM. */
  get servesVideo(): boolean {
    return this.rate < 2;
  }

  /** Every cycle is SLOW_CYCLE_TICKS long, so `timeCycle` need not be called. */
  get steady(): boolean {
    return this.rate === 0 && this.pace === Pace.Slow;
  }

  /** True if that changed the bit. */
  write(address: number): boolean {
    const before = this.register;
    const bit = 1 << ((address >> 1) & 15);
    this.setRegister(address & 1 ? before | bit : before & ~bit);
    if (bit < 1 << SAM_FIELDS.V.bits) this.counter.setMode(this.counterMode);
    return this.register !== before;
  }

  isRam(address: number): boolean {
    return address < this.ramEnd;
  }

  /** Where in 64K of RAM an address for which `isRam` holds lies. */
  ramAddress(address: number): number {
    return address | this.pageOffset;
  }

  /** The length in ticks of a cycle to this address. A slow cycle after fast ones waits to get back in step. */
  timeCycle(address: number): number {
    const { rate, pace } = this;
    if (rate >= 2 || (rate === 1 && !this.isRam(address) && (address & 0xffe0) !== 0xff00)) {
      this.pace = pace === Pace.FastInStep ? Pace.FastOutOfStep : Pace.FastInStep;
      return pace === Pace.Slow ? 15 : 8;
    }
    this.pace = Pace.Slow;
    if (pace === Pace.Slow) return SLOW_CYCLE_TICKS;
    return pace === Pace.FastInStep ? 17 : LONGEST_CYCLE_TICKS;
  }

  fieldSyncRose(): void {
    this.counter.load(this.videoBase);
  }

  reset(): void {
    this.setRegister(0);
    this.counter.setMode(this.counterMode);
  }

  save(): Mc6883State {
    return { register: this.register, pace: this.pace, counter: this.counter.save() };
  }

  restore(state: Mc6883State): void {
    this.setRegister(state.register);
    this.pace = state.pace;
    this.counter.restore(state.counter, this.counterMode);
  }

  private setRegister(register: number): void {
    this.register = register;
    const allRam = this.field('TY') === 1;
    this.rate = this.field('R');
    this.ramEnd = allRam ? 0xff00 : 0x8000;
    this.pageOffset = allRam ? 0 : this.field('P1') << 15;
  }
}
