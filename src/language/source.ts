import type { Position } from 'vscode-languageserver';
import type { Assembly, Occurrence, Placement, SourceLocation } from '../assembler/assembly';
import type { Dialect } from '../assembler/dialects/dialect';
import { groupBy } from '../base/group-by';
import { type LineParts, splitLine } from './line-parts';

/** One file as one assembly read it. Lines count from 0, as in the protocol. */
export class Source {
  private readonly parts: (LineParts | undefined)[] = [];
  private readonly pragmaChanges: Assembly['pragmaChanges'];
  private occurrences: Map<number, Occurrence[]> | undefined = undefined;
  private placements: Map<number, Placement[]> | undefined = undefined;

  constructor(
    /** As the assembly spells it. */
    readonly path: string,
    readonly lines: readonly string[],
    readonly assembly: Assembly,
    readonly dialect: Dialect,
    /** As in SourceText, counted from 1. */
    readonly spacers: ReadonlySet<number> = new Set(),
  ) {
    // A file that is included twice is split as it was the first time.
    const changes = assembly.pragmaChanges.filter(({ file }) => file === path);
    const again = changes.findIndex(({ line }, index) => index > 0 && line === 1);
    this.pragmaChanges = again < 0 ? changes : changes.slice(0, again);
  }

  /** The fields of any line, even one that is half typed, skipped or in a macro's body. */
  line(line: number): LineParts {
    const parts = (this.parts[line] ??= splitLine(
      this.lines[line] ?? '',
      this.dialect,
      this.pragmaChanges.findLast((change) => change.line <= line + 1)?.pragmas ?? this.dialect.pragmas,
    ));
    return this.spacers.has(line + 1) ? { ...parts, blank: false } : parts;
  }

  /** The line above, as the author wrote the file. */
  above(line: number): number {
    return line - (this.spacers.has(line) ? 2 : 1);
  }

  /** Those of every expansion, for a line in a macro. */
  occurrencesOn(line: number): Occurrence[] {
    return (this.occurrences ??= this.byLine(this.assembly.occurrences)).get(line) ?? [];
  }

  /** Those that the position is in or at the end of. */
  occurrencesAt({ line, character }: Position): Occurrence[] {
    return this.occurrencesOn(line).filter(
      ({ at, length }) => at.column - 1 <= character && character <= at.column - 1 + length,
    );
  }

  /** The line's own: one for each expansion in a macro's body, and none for a macro's call. */
  placementsOn(line: number): Placement[] {
    return (this.placements ??= this.byLine(this.assembly.placements)).get(line) ?? [];
  }

  private byLine<Item extends { at: SourceLocation }>(items: Item[]): Map<number, Item[]> {
    return groupBy(
      items.filter(({ at }) => at.file === this.path),
      ({ at }) => at.line - 1,
    );
  }
}
