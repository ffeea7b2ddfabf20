import type { FileSystem } from '../../host/file-system';
import { ancestry, dirname, normalize, resolve } from '../../host/paths';
import { FileIdentities, looseName } from '../../host/same-file';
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
  const sources = new KnownSources(files);
  for (const source of [start, ...nearby]) sources.add(source);
  const includers = new Map<string, string[]>();
  // An included file may have any extension, so the list grows as they are found.
  for (const source of sources.paths) {
    for (const line of sourceLines(source, files)) {
      const name = includedName(line);
      for (const included of name === undefined ? [] : sources.meaningsOf(name, source)) {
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

/** Each file once, by the first path that led to it. */
class KnownSources {
  readonly paths: string[] = [];
  private readonly byKey = new Map<string, string>();
  private readonly inAnyCase = new Map<string, string>();
  private readonly identities: FileIdentities;

  constructor(private readonly files: FileSystem) {
    this.identities = new FileIdentities(files);
  }

  add(path: string): string {
    const key = this.identities.key(path);
    if (!this.byKey.has(key)) {
      this.byKey.set(key, path);
      this.paths.push(path);
    }
    const known = this.byKey.get(key) ?? path;
    if (!this.inAnyCase.has(looseName(path))) this.inAnyCase.set(looseName(path), known);
    return known;
  }

  /** The nearest file of that name, looking up from the includer; failing that, any that an include path could reach. */
  meaningsOf(name: string, includer: string): string[] {
    for (const folder of ancestry(dirname(includer))) {
      const path = resolve(folder, name);
      const known = this.byKey.get(this.identities.key(path)) ?? this.inAnyCase.get(looseName(path));
      if (known !== undefined) return [known];
      if (sourceLines(path, this.files).length) return [this.add(path)];
    }
    return pathsEndingIn(name, this.paths);
  }
}
