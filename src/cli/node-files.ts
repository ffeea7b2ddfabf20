import { readdirSync, readFileSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { resolve } from 'pathe';
import type { FileSystem } from '../assembler/file-system';
import { InputError } from '../base/input-error';

/** The system's words for a failed file operation: "permission denied". */
export function systemReason(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

export const nodeFiles: FileSystem = {
  // The bundles are in dist/.
  builtInIncludes: resolve(__dirname, '../include'),

  read(path) {
    try {
      return readFileSync(path);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'EISDIR') return undefined;
      throw new InputError(`cannot read ${path}: ${systemReason(error)}`);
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
