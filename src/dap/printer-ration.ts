/** A burst of this many characters is shown whole. */
const MOST_CHARACTERS = 100_000;
const CHARACTERS_REGAINED_A_SECOND = 4000;

/** Keeps a program that prints in a tight loop from flooding the console. */
export class PrinterRation {
  private allowance = MOST_CHARACTERS;
  private dropped = 0;
  private lastPassed = performance.now();

  /** What to show of newly printed text. What was left out is counted at a stop, or when the flood ends. */
  pass(text: string, stopped: boolean): string {
    const now = performance.now();
    const regained = Math.round(((now - this.lastPassed) * CHARACTERS_REGAINED_A_SECOND) / 1000);
    this.allowance = Math.min(MOST_CHARACTERS, this.allowance + regained);
    this.lastPassed = now;

    // Once behind, wait for a second's worth, so that what is shown is not in scraps.
    const resting = this.dropped > 0 && this.allowance < CHARACTERS_REGAINED_A_SECOND;
    const before = resting ? '' : this.reportDropped();
    const shown = resting ? '' : text.slice(0, this.allowance);
    this.allowance -= shown.length;
    this.dropped += text.length - shown.length;
    if (!stopped) return before + shown;
    this.allowance = MOST_CHARACTERS;
    return before + shown + this.reportDropped();
  }

  private reportDropped(): string {
    const { dropped } = this;
    this.dropped = 0;
    return dropped ? `\n(${dropped} more characters were printed too fast to show)\n` : '';
  }
}
