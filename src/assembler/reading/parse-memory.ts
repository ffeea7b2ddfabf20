import type { SourceLine } from './source-line';

/** Carries each line's parse from one assembly to the next, for an editor. It serves one dialect. */
export class ParseMemory {
  private readonly files = new Map<string, readonly SourceLine[]>();

  /** The lines above and below the part of a file that has changed take over their earlier parse. */
  recall(path: string, lines: readonly SourceLine[]): void {
    const earlier = this.files.get(path) ?? [];
    this.files.set(path, lines);
    const most = Math.min(lines.length, earlier.length);
    let above = 0;
    while (above < most && lines[above].adoptParse(earlier[above])) above++;
    let below = 1;
    while (above + below <= most && lines[lines.length - below].adoptParse(earlier[earlier.length - below]))
      below++;
  }
}
