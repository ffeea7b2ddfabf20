import type { Receipt } from './receipt';
import type { Stamp } from './sequence';

/** Enough for 60 a second over a round trip of 300 ms. */
export const MOST_UPDATES = 24;
/** The limits of the window. Less than the least is not what holds up a link, so jitter costs a game no frames. */
export const BULK_BYTES = { least: 8 * 1024, most: 256 * 1024 };
/** In each round trip. */
const GROWTH = 1.5;
/** A round trip that is longer than the link's own by more than this was spent in a queue. */
const QUEUE_MS = 80;
/** A receipt costs VS Code as much as an update does, so while there is room one serves for several. */
const RECEIPT_EVERY_MS = 70;

interface InFlight {
  serial: number;
  bulk: number;
  /** The bulk that was in flight when it was sent. */
  ahead: number;
  sentAt: number;
}

/**
 * Says when a page can be sent another update. Distance should cost no frames, so the window opens while
 * receipts come as fast as the link allows. A narrow link or a slow page should cost frames rather than
 * build up delay, so it closes when they come later than that.
 */
export class SendWindow {
  private inFlight: InFlight[] = [];
  private serial = 0;
  private fresh = true;
  private lastWanted = { serial: 0, at: -Infinity };
  private bulkLimit = BULK_BYTES.least;
  private roundTripMs = Infinity;

  /** `now` is in milliseconds. */
  constructor(private readonly now: () => number) {}

  /** The page is too far behind to be sent anything. */
  get jammed(): boolean {
    return this.inFlight.length >= MOST_UPDATES;
  }

  get hasRoomForBulk(): boolean {
    // With no receipt to come, nothing would open the window again.
    return !this.isFull || !this.inFlight.some(({ serial }) => serial === this.lastWanted.serial);
  }

  /** For an update that is being sent. `bulk` is the bytes in it that had to wait for room. */
  stamp(bulk: number): Stamp {
    const [serial, sentAt] = [++this.serial, this.now()];
    const stamp: Stamp = this.fresh ? { serial, fresh: true } : { serial };
    this.fresh = false;
    this.inFlight.push({ serial, bulk, ahead: this.bulkInFlight, sentAt });
    if (!this.isFull && sentAt - this.lastWanted.at < RECEIPT_EVERY_MS) return stamp;
    this.lastWanted = { serial, at: sentAt };
    return { ...stamp, wantsReceipt: true };
  }

  /** False if the page is out of step, and the sender must start afresh. */
  settle({ serial, outOfStep }: Receipt): boolean {
    const update = this.inFlight.find((each) => each.serial === serial);
    if (!update) return true;
    this.inFlight = this.inFlight.filter((each) => each.serial > serial);
    if (update.bulk > 0) this.adapt(update);
    return !outOfStep;
  }

  /** The next update must rely on no earlier one. Receipts for those are ignored. */
  startAfresh(): void {
    this.inFlight = [];
    this.fresh = true;
  }

  private get bulkInFlight(): number {
    return this.inFlight.reduce((sum, { bulk }) => sum + bulk, 0);
  }

  private get isFull(): boolean {
    return this.jammed || this.bulkInFlight >= this.bulkLimit;
  }

  /** An update tells whether the link could take as much as was in flight with it. */
  private adapt({ bulk, ahead, sentAt }: InFlight): void {
    const taken = this.now() - sentAt;
    // One with so little ahead waited in no queue of ours, so it tells even of a link that has got longer.
    this.roundTripMs = ahead < BULK_BYTES.least ? taken : Math.min(this.roundTripMs, taken);
    const queued = taken > this.roundTripMs + QUEUE_MS;
    const limit = queued
      ? Math.min(this.bulkLimit, ahead)
      : Math.max(this.bulkLimit, GROWTH * (ahead + bulk));
    this.bulkLimit = Math.max(BULK_BYTES.least, Math.min(BULK_BYTES.most, limit));
  }
}
