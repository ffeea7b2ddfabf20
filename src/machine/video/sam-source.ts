import type { VideoSource } from '../../chips/mc6847/mc6847';
import type { Mc6883 } from '../../chips/mc6883/mc6883';
import type { VideoCounter } from '../../chips/mc6883/video-counter';

/** The VDG's fetches, at the addresses that the SAM counts. */
export class SamSource implements VideoSource {
  private readonly counter: VideoCounter;
  private readonly ramMask: number;

  constructor(
    private readonly sam: Mc6883,
    readonly memory: Uint8Array,
  ) {
    this.counter = sam.counter;
    this.ramMask = memory.length - 1;
  }

  get run(): number {
    return this.counter.run;
  }

  /** What a starved VDG latches depends on analogue timing. All ones stands for it. */
  stuckHigh(): number {
    return this.sam.servesVideo ? 0 : 0xff;
  }

  take(count: number): number {
    const first = this.counter.address & this.ramMask;
    this.counter.count(count);
    return first;
  }
}
