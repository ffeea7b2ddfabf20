/** A burst of this many is shown whole. */
const MOST_LINES = 1000;
const LINES_REGAINED_A_SECOND = 100;

/** Log points' lines, rationed, so that one in a tight loop cannot flood the console. */
export class LogBuffer {
  private lines: string[] = [];
  private dropped = 0;
  private allowance = MOST_LINES;
  private lastTaken = performance.now();

  readonly add = (message: () => string): void => {
    if (this.allowance < 1) {
      this.dropped++;
      return;
    }
    this.reportDropped();
    this.lines.push(message());
    this.allowance--;
  };

  /** The text since the last call. At a stop, the allowance starts afresh. */
  take(stopped: boolean): string {
    const now = performance.now();
    const regained = stopped ? Infinity : ((now - this.lastTaken) * LINES_REGAINED_A_SECOND) / 1000;
    this.allowance = Math.min(MOST_LINES, this.allowance + regained);
    this.lastTaken = now;
    if (stopped) this.reportDropped();
    const text = this.lines.map((line) => `${line}\n`).join('');
    this.lines = [];
    return text;
  }

  private reportDropped(): void {
    if (this.dropped) this.lines.push(`(${this.dropped} more came too fast to show)`);
    this.dropped = 0;
  }
}
