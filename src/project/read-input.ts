import { InputError } from '../base/input-error';
import type { FileSystem } from '../host/file-system';
import { nativePath } from '../host/paths';

/** `role` says what the file was wanted for: "program", "ROM". */
export function readInput(role: string, path: string, files: FileSystem, mostBytes?: number): Uint8Array {
  const bytes = files.read(path, mostBytes);
  if (!bytes) throw new InputError(`cannot find the ${role} ${nativePath(path)}`);
  return bytes;
}

/** Adds the file's name to a format's complaint about its bytes. */
export function inFile<T>(path: string, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${nativePath(path)}: ${error.message}`) : error;
  }
}
