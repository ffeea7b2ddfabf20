import { readdirSync, readFileSync, statSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { InputError } from '../../base/input-error';
import type { FileSystem } from '../file-system';
import { nativePath, resolve } from '../paths';
import { realPath } from './real-path';

const LARGEST_MEGABYTES = { wav: 512, other: 64 };

/** The system's words for a failed file operation: "permission denied". */
export function systemReason(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

/** A device may never end and a pipe may never begin, so neither is opened. */
function readPlainFile(path: string, mostBytes: number): Uint8Array | undefined {
  const stats = statSync(path);
  if (stats.isDirectory()) return undefined;
  if (!stats.isFile()) throw new Error('it is a device or a pipe; copy its contents to a file');
  if (stats.size > mostBytes) throw new Error(`it is larger than the limit of ${mostBytes >> 20} MB`);
  // The kernel's own files claim to be empty, and some of those are endless.
  return stats.size ? readFileSync(path) : new Uint8Array();
}

export const nodeFiles: FileSystem = {
  // The bundles are in dist/.
  builtInIncludes: resolve(__dirname, '../include'),

  realPath,

  read(path, mostBytes = LARGEST_MEGABYTES[/\.wav$/i.test(path) ? 'wav' : 'other'] << 20) {
    try {
      return readPlainFile(path, mostBytes);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
      throw new InputError(`cannot read ${nativePath(path)}: ${systemReason(error)}`);
    }
  },

  list(folder) {
    try {
      const entries = readdirSync(folder, { withFileTypes: true });
      return entries.map((entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name));
    } catch {
      return [];
    }
  },
};
