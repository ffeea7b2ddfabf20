/** A decoration's ordinary spaces would collapse. */
const SPACE = '\u00a0';
/** Enough for `12~`, so that the text seldom has to move. */
const NARROWEST = 3;

/** The text of a document's cycle column: a label on some lines, and a blank of the same width on the rest. */
export class ColumnLabels {
  private labels = new Map<number, string>();
  /** It never shrinks, or the text would jump while a line is half typed. */
  private width = 0;

  set(hints: readonly { line: number; label: string }[]): void {
    this.labels = new Map(hints.map(({ line, label }) => [line, label]));
    for (const { label } of hints) this.width = Math.max(this.width, label.length, NARROWEST);
  }

  /** Keeps the labels below an edit with their lines, until new ones come. */
  replaceLines(first: number, last: number, lineBreaks: number): void {
    const shift = lineBreaks - (last - first);
    const kept = [...this.labels].filter(([line]) => line <= first || line > last);
    this.labels = new Map(kept.map(([line, label]) => [line > last ? line + shift : line, label]));
  }

  /** Each line's text, or none at all for a document that has had no code. */
  texts(lineCount: number): string[] {
    const length = this.width ? lineCount : 0;
    return Array.from({ length }, (_, line) => (this.labels.get(line) ?? '').padStart(this.width, SPACE));
  }
}
