/** Finding sources without assembling them. */
import { decodeSourceFile } from '../../assembler/decode-source';
import { InputError } from '../../base/input-error';
import type { FileSystem } from '../../host/file-system';
import { join, resolve } from '../../host/paths';

export const SOURCE_NAME = /\.(asm|s|a|as|a09|s09|6809|src|inc|i|def|defs|equ|mac)$/i;
const SKIPPED_FOLDER = /^(\.|node_modules\/)/;
const MOST_FOLDERS = 500;
const MOST_SOURCES = 2000;

/** Breadth first from each root in turn, so that what the limits cut off is the furthest away. */
export function nearbySources(roots: readonly string[], files: FileSystem): string[] {
  const sources: string[] = [];
  const visited = new Set<string>();
  for (const root of roots) {
    const queue = [join(root, '/')];
    for (const folder of queue) {
      if (visited.size >= MOST_FOLDERS || sources.length >= MOST_SOURCES) break;
      if (visited.has(folder)) continue;
      visited.add(folder);
      for (const name of files.list(resolve(folder)).toSorted()) {
        if (SOURCE_NAME.test(name)) sources.push(join(folder, name));
        else if (name.endsWith('/') && !SKIPPED_FOLDER.test(name)) queue.push(join(folder, name));
      }
    }
  }
  return sources.slice(0, MOST_SOURCES);
}

export interface SourceLines {
  lines: string[];
  /** As in SourceText. */
  spacers: ReadonlySet<number>;
}

/** None for a file that is absent or unreadable, as that is no reason to give up a search. */
export function readLines(path: string, files: FileSystem): SourceLines {
  try {
    const { text, spacers } = decodeSourceFile(files.read(path) ?? new Uint8Array());
    const lines = text.split('\n');
    return { lines: lines.at(-1) === '' ? lines.slice(0, -1) : lines, spacers };
  } catch (error) {
    if (error instanceof InputError) return { lines: [], spacers: new Set() };
    throw error;
  }
}

export function sourceLines(path: string, files: FileSystem): string[] {
  return readLines(path, files).lines;
}

const INCLUDE = /^(?:\d+\s)?(?:[^\s;*#]\S*)?\s+(?:include|incl|lib|use)\s+(?:"([^"]+)"|'([^']+)'|([^\s;]+))/i;

/** The path that a line includes, with forward slashes. */
export function includedName(line: string): string | undefined {
  const match = INCLUDE.exec(line);
  // asm6809 takes slashes for quotes.
  const name = match
    ?.slice(1)
    .find(Boolean)
    ?.replace(/^\/(.*)\/$/, '$1');
  return name?.replaceAll('\\', '/');
}

/** Those of `paths` that end in `name`, in any case: what it could mean from some include path. */
export function pathsEndingIn(name: string, paths: readonly string[]): string[] {
  const ending = `/${name.replace(/^(\.{0,2}\/)+/, '')}`.toLowerCase();
  return paths.filter((path) => path.toLowerCase().endsWith(ending));
}
