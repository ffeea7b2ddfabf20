import type { VideoSource } from '../../chips/mc6847/mc6847';
import type { Mc6883 } from '../../chips/mc6883/mc6883';

/** The VDG's fetches, at the addresses that the SAM counts. */
export class SamSource implements VideoSource {
  /** Told of each fetch for the active area: the slot that it is for, and where in RAM it is from. */
  onFetch?: (slot: number, offset: number) => void;
  private readonly ramMask: number;

  constructor(
    private readonly sam: Mc6883,
    private readonly ram: Uint8Array,
  ) {
    this.ramMask = ram.length - 1;
  }

  fetch(count: number, into: Uint16Array, first: number, stride: number, extra: number): void {
    const { ram } = this;
    const { counter } = this.sam;
    // What a starved VDG latches depends on analogue timing. All ones stands for it.
    const forced = this.sam.servesVideo ? extra : extra | 0xff;
    for (let left = count, at = first; left > 0;) {
      const run = Math.min(left, counter.run);
      const start = counter.address & this.ramMask;
      if (this.onFetch) for (let i = 0; i < run; i++) this.onFetch(at + i * stride, start + i);
      for (let i = 0; i < run; i++, at += stride) into[at] = ram[start + i] | forced;
      counter.count(run);
      left -= run;
    }
  }

  skip(count: number): void {
    const { counter } = this.sam;
    for (let left = count; left > 0;) {
      const run = Math.min(left, counter.run);
      counter.count(run);
      left -= run;
    }
  }
}
