import { diffArrays } from 'diff';
import { beforeComment } from './comment-start';

/** Bounds the time, which grows as its square. Past it, only the lines before and after all changes are followed. */
const MOST_LINES_CHANGED = 2000;

/** Lines from 0; `end` is the one after the last. */
interface Span {
  start: number;
  end: number;
}

/** A line without its `;` comment, or its spacing where none of that can be in a string. */
function statement(line: string): string {
  const code = beforeComment(line).trimEnd();
  return /["']|\sfc[cns]\s/i.test(code) ? code : code.replace(/\s+/g, ' ');
}

/** Which line of one version of a text is which of another. Lines count from 1. */
export class LineChanges {
  /** From 0, with -1 for a line that has no counterpart. */
  private readonly forward: Int32Array;
  private readonly backward: Int32Array;

  constructor(oldText: string, newText: string) {
    const [before, after] = [oldText.split('\n'), newText.split('\n')];
    this.forward = new Int32Array(before.length).fill(-1);
    this.backward = new Int32Array(after.length).fill(-1);
    this.pairUp(before, after, 0, 0);
    // Comments help to tell like lines apart, so they are left out only where nothing else has matched.
    for (let line = 0; line < before.length; line++) {
      if (this.forward[line] >= 0) continue;
      const [old, edited] = this.changeAround(line);
      const [from, to] = [before.slice(old.start, old.end), after.slice(edited.start, edited.end)];
      this.pairUp(from.map(statement), to.map(statement), old.start, edited.start);
      line = old.end;
    }
  }

  /** Undefined for a line that was removed, or changed in more than its comment or spacing. */
  toNew(line: number): number | undefined {
    return (this.forward[line - 1] ?? -1) + 1 || undefined;
  }

  toOld(line: number): number | undefined {
    return (this.backward[line - 1] ?? -1) + 1 || undefined;
  }

  /** For a line that was changed, the one in its place; for one that was removed, the next. */
  nearestNew(line: number): number {
    if (line > this.forward.length) return line - this.forward.length + this.backward.length;
    const same = this.toNew(line);
    if (same !== undefined || line < 1) return same ?? line;
    const [old, edited] = this.changeAround(line - 1);
    const last = Math.max(edited.start, edited.end - 1);
    return Math.min(edited.start + line - 1 - old.start, last, this.backward.length - 1) + 1;
  }

  /** The first and last of the new lines that are an old one, or were written in its place. There may be none. */
  standIns(line: number): { first: number; last: number } {
    const same = this.toNew(line);
    if (same !== undefined) return { first: same, last: same };
    const [, { start, end }] = this.changeAround(line - 1);
    return { first: start + 1, last: end };
  }

  /** The unpaired lines around an old one, and those that took their place. */
  private changeAround(line: number): [Span, Span] {
    const { forward, backward } = this;
    let [start, end] = [line, line];
    while (forward[start - 1] < 0) start--;
    while (forward[end] < 0) end++;
    return [
      { start, end },
      { start: (forward[start - 1] ?? -1) + 1, end: forward[end] ?? backward.length },
    ];
  }

  private pairUp(before: string[], after: string[], oldStart: number, newStart: number): void {
    const pair = (old: number, edited: number, count: number): void => {
      for (let index = 0; index < count; index++) {
        this.forward[oldStart + old + index] = newStart + edited + index;
        this.backward[newStart + edited + index] = oldStart + old + index;
      }
    };
    const shorter = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < shorter && before[head] === after[head]) head++;
    while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
    pair(0, 0, head);
    pair(before.length - tail, after.length - tail, tail);

    const [from, to] = [before, after].map((lines) => lines.slice(head, lines.length - tail));
    let [old, edited] = [head, head];
    for (const { added, removed, count } of diffArrays(from, to, { maxEditLength: MOST_LINES_CHANGED }) ??
      []) {
      if (!added && !removed) pair(old, edited, count);
      if (!added) old += count;
      if (!removed) edited += count;
    }
  }
}
