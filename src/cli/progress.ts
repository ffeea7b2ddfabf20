import { showStatus } from './terminal';

/** A run that is shorter than this shows nothing. */
const FIRST_SHOWN_MS = 1000;
const INTERVAL_MS = 250;

/** Tells how far a long run has got. */
export class Progress {
  private readonly began = performance.now();
  private dueAt = this.began + FIRST_SHOWN_MS;

  /** Seconds, here and below, are by the machine's clock. */
  constructor(
    private readonly total: number,
    private readonly firstSecond: number,
  ) {}

  reached(frame: number, second: number): void {
    const now = performance.now();
    if (now < this.dueAt) return;
    this.dueAt = now + INTERVAL_MS;
    const elapsed = (now - this.began) / 1000;
    const percent = Math.floor((100 * frame) / this.total);
    const speed = Math.round((second - this.firstSecond) / elapsed);
    const left = Math.ceil((elapsed * (this.total - frame)) / frame);
    showStatus(`Frame ${frame} of ${this.total} (${percent}%), ${speed}x real time, ${left} s to go`);
  }

  end(): void {
    showStatus('');
  }
}
