import type { InputEvent } from '../../machine/input';

export interface TimedInput {
  /** Since power-on. */
  readonly ticks: number;
  readonly input: InputEvent;
}

/** An edit of memory or registers has no `input`. */
type Entry = Pick<TimedInput, 'ticks'> & Partial<TimedInput> & { readonly happening: number };

/** All that the user has done to a machine since its launch. Unlike the history, it never drops its oldest. */
export class Journal {
  private readonly entries: Entry[] = [];

  add(entry: Entry): void {
    this.entries.push(entry);
  }

  /** Forgets this happening and all after it. */
  cutAt(happening: number): void {
    this.entries.length = this.entries.findLastIndex((entry) => entry.happening < happening) + 1;
  }

  /** The input before and from a happening, and how many edits came before it. */
  around(happening: number): { before: TimedInput[]; after: TimedInput[]; edits: number } {
    const inputs = (entries: Entry[]): TimedInput[] =>
      entries.flatMap(({ ticks, input }) => (input ? { ticks, input } : []));
    const earlier = this.entries.filter((entry) => entry.happening < happening);
    const before = inputs(earlier);
    return {
      before,
      after: inputs(this.entries.slice(earlier.length)),
      edits: earlier.length - before.length,
    };
  }
}
