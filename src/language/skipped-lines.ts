import { groupBy } from './group-by';
import type { Source } from './source';

/** The lines, from 0 and in order, that were left out every time that their file or macro was read. */
export function skippedLines({ assembly, dialect, path }: Source): number[] {
  const runs = assembly.skipped.filter(({ file }) => file === path);
  if (runs.length === 0) return [];
  const readings = assembly.pragmaChanges.filter(({ file, line }) => file === path && line === 1).length;
  const calls = groupBy(
    assembly.occurrences.filter(({ kind, role }) => kind === 'macro' && role === 'reference'),
    ({ name }) => dialect.macroKey(name),
  );
  const remaining = new Map<number, number>();
  for (const { first, last, origin } of runs) {
    const times =
      origin?.kind === 'macro' ? (calls.get(dialect.macroKey(origin.name))?.length ?? 1) : readings;
    for (let line = first - 1; line < last; line++) remaining.set(line, (remaining.get(line) ?? times) - 1);
  }
  return [...remaining].flatMap(([line, times]) => (times === 0 ? line : [])).sort((a, b) => a - b);
}
