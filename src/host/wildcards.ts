import type { FileSystem } from './file-system';
import { basename, dirname, join } from './paths';

export function hasWildcards(path: string): boolean {
  return /[*?]/.test(path);
}

/**
 * What an absolute path with `*`, `?` or `**` in it matches, in any case, each folder with a closing slash.
 * A Windows shell leaves this to the program.
 */
export function matchesOf(pattern: string, files: FileSystem): string[] {
  const parent = dirname(pattern);
  const folders = hasWildcards(parent) ? matchesOf(parent, files).filter(isFolder) : [parent];
  const name = basename(pattern);
  if (name === '**') return folders.flatMap((folder) => foldersFrom(join(folder, '/'), files));
  const escaped = name.replace(/[$()+.[\]^{|}]/g, '\\$&');
  const matcher = new RegExp(`^${escaped.replaceAll('?', '.').replace(/\*+/g, '.*')}/?$`, 'i');
  return folders.flatMap((folder) =>
    files
      .list(folder)
      .filter((entry) => matcher.test(entry) && (name.startsWith('.') || !entry.startsWith('.')))
      .sort()
      .map((entry) => join(folder, entry)),
  );
}

function isFolder(path: string): boolean {
  return path.endsWith('/');
}

function foldersFrom(folder: string, files: FileSystem): string[] {
  const inner = files.list(folder).filter((name) => isFolder(name) && !/^\.|^node_modules\/$/.test(name));
  return [folder, ...inner.sort().flatMap((name) => foldersFrom(join(folder, name), files))];
}
