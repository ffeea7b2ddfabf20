import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Hidden entries, such as `.git`, do not count. */
export function isEmptyFolder(folder: string): boolean {
  try {
    return readdirSync(folder).every((name) => name.startsWith('.'));
  } catch {
    return false;
  }
}

/** Gives the paths of the files that were there already, which it leaves as they are. */
export function writeNewFiles(folder: string, files: Record<string, string>): string[] {
  const kept = Object.keys(files).filter((path) => existsSync(join(folder, path)));
  for (const [path, text] of Object.entries(files)) {
    if (kept.includes(path)) continue;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text, { flag: 'wx' });
  }
  return kept;
}
