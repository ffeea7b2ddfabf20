import { groupBy } from '../base/group-by';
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
  const skipped = new Set<number>();
  const byMacro = groupBy(runs, ({ origin }) =>
    origin?.kind === 'macro' ? dialect.macroKey(origin.name) : undefined,
  );
  for (const [macro, its] of byMacro) {
    const times = macro === undefined ? readings : calls.get(macro)?.length;
    const counts = new Map<number, number>();
    for (const { first, last } of its) {
      for (let line = first - 1; line < last; line++) counts.set(line, (counts.get(line) ?? 0) + 1);
    }
    for (const [line, count] of counts) if (count === times) skipped.add(line);
  }
  return [...skipped].sort((a, b) => a - b);
}
