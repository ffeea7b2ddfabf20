import type { Tally } from '../../chips/sweep';
import type { InputEvent } from '../../machine/input';
import type { Frame } from '../calls/call-stack';
import type { Edition } from '../source/source-map';
import { Journal } from './journal';
import { bytesAdded, type PackedState } from './packed-state';

export interface Moment {
  readonly cycles: number;
  readonly frames: number;
}

/** A moment with each display's tally, since a CRTC's is no part of the machine's state. */
export interface Milestone extends Moment {
  readonly tallies: readonly Tally[];
}

export interface Snapshot extends Milestone {
  readonly state: PackedState;
  readonly callStack?: Frame;
  readonly patchedTo?: Edition;
  /** The number of the first happening that it does not include. */
  readonly nextHappening: number;
}

/** What came from outside the machine. An edit can be anything, so its result is kept. */
export type Happening = { readonly cycles: number } & ({ input: InputEvent } | { edited: Snapshot });

export interface HistoryLimits {
  frames: number;
  bytes: number;
}

/** 15 minutes at 60 frames a second. The bytes leave the rest of the session room within 256 MB. */
const DEFAULT_LIMITS: HistoryLimits = { frames: 54_000, bytes: 128 * 2 ** 20 };

/** All that is needed to make any past moment again: snapshots, and what happened between them. */
export class History {
  /** The latest moment that has been reached. */
  end: Milestone;
  readonly journal = new Journal();
  private readonly snapshots: Snapshot[];
  private readonly happenings: Happening[] = [];
  /** Happenings keep their numbers as old ones are dropped. */
  private firstHappening = 0;
  private heldBytes: number;

  constructor(
    first: Snapshot,
    private readonly limits = DEFAULT_LIMITS,
  ) {
    this.snapshots = [first];
    this.end = first;
    this.heldBytes = bytesAdded(first.state);
  }

  get start(): Snapshot {
    return this.snapshots[0];
  }

  get newest(): Snapshot {
    return this.snapshots[this.snapshots.length - 1];
  }

  /** An estimate of the memory that the snapshots hold. */
  get bytes(): number {
    return this.heldBytes;
  }

  happening(number: number): Happening | undefined {
    return this.happenings.at(number - this.firstHappening);
  }

  /** The latest snapshot that passes a test which holds up to some moment, or else the first. */
  latest(isEarlyEnough: (moment: Milestone) => boolean): Snapshot {
    let [low, high] = [0, this.snapshots.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (isEarlyEnough(this.snapshots[middle])) low = middle;
      else high = middle;
    }
    return this.snapshots[low];
  }

  addHappening(happening: Happening): void {
    this.happenings.push(happening);
  }

  /** Keeps within the limits: the oldest go, and if memory is still short those left are spaced wider. */
  addSnapshot(snapshot: Snapshot): void {
    const { snapshots, limits } = this;
    this.heldBytes += bytesAdded(snapshot.state, this.newest.state);
    snapshots.push(snapshot);
    while (snapshot.frames - snapshots[1].frames >= limits.frames) this.remove(0);
    while (this.heldBytes > limits.bytes && snapshots.length > 2) this.remove(this.leastMissed());
    this.happenings.splice(0, this.start.nextHappening - this.firstHappening);
    this.firstHappening = this.start.nextHappening;
  }

  /** Forgets all that came after a moment, at which this happening was the next. */
  cutAt(end: Milestone, nextHappening: number): void {
    this.journal.cutAt(nextHappening);
    this.happenings.length = nextHappening - this.firstHappening;
    while (this.newest.cycles > end.cycles || this.newest.nextHappening > nextHappening)
      this.remove(this.snapshots.length - 1);
    this.end = end;
  }

  private leastMissed(): number {
    const { snapshots } = this;
    const gap = (index: number): number => snapshots[index + 1].frames - snapshots[index - 1].frames;
    let best = 1;
    for (let index = 2; index < snapshots.length - 1; index++) if (gap(index) < gap(best)) best = index;
    return best;
  }

  private remove(index: number): void {
    const [{ state }] = this.snapshots.splice(index, 1);
    const before = index > 0 ? this.snapshots[index - 1].state : undefined;
    const after = this.snapshots.at(index)?.state;
    this.heldBytes -= bytesAdded(state, before);
    if (after) this.heldBytes += bytesAdded(after, before) - bytesAdded(after, state);
  }
}
