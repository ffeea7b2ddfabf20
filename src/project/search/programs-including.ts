import type { FileSystem } from '../../host/file-system';
import { dirname, normalize, resolve } from '../../host/paths';
import { isTestFile } from '../test-routines';
import { includedName, nearbySources, pathsEndingIn, sourceLines } from './nearby-sources';

const END_WITH_ENTRY = /^(?:[^\s;*]\S*)?\s+end\s+[^\s;*]/i;

/**
 * The sources under `roots` that include a file, directly or through others, and that nothing includes in turn.
 * None where nothing includes it. An included file whose END names an entry point may also be a program, and comes
 * first. Conditionals are not evaluated, so every include counts.
 */
export function programsIncluding(path: string, roots: readonly string[], files: FileSystem): string[] {
  const start = normalize(path);
  // A test includes the program that it tests, but is not a way to run it.
  const nearby = nearbySources([dirname(start), ...roots], files).filter((source) => !isTestFile(source));
  const sources = [...new Set([start, ...nearby])];
  const includers = new Map<string, string[]>();
  // An included file may have any extension, so the list grows as they are found.
  for (const source of sources) {
    for (const line of sourceLines(source, files)) {
      const name = includedName(line);
      for (const included of name === undefined ? [] : meaningsOf(name, source, sources, files)) {
        if (!sources.includes(included)) sources.push(included);
        includers.set(included, [...(includers.get(included) ?? []), source]);
      }
    }
  }
  const reached = new Set([start]);
  for (const file of reached) for (const includer of includers.get(file) ?? []) reached.add(includer);
  const programs = [...reached].filter((file) => file !== start && !includers.has(file)).sort();
  const standsAlone =
    programs.length > 0 && sourceLines(start, files).some((line) => END_WITH_ENTRY.test(line));
  return standsAlone ? [start, ...programs] : programs;
}

/** The nearest file of that name, looking up from the includer; failing that, any that an include path could reach. */
function meaningsOf(name: string, includer: string, sources: string[], files: FileSystem): string[] {
  for (let folder = dirname(includer); ; folder = dirname(folder)) {
    const path = resolve(folder, name);
    if (sources.includes(path)) return [path];
    const inOtherCase = sources.find((source) => source.toLowerCase() === path.toLowerCase());
    if (inOtherCase) return [inOtherCase];
    if (sourceLines(path, files).length) return [path];
    if (folder === dirname(folder)) return pathsEndingIn(name, sources);
  }
}
