import { InputError } from '../base/input-error';
import type { FileSystem } from '../host/file-system';

/** `role` says what the file was wanted for: "program", "ROM". */
export function readInput(role: string, path: string, files: FileSystem): Uint8Array {
  const bytes = files.read(path);
  if (!bytes) throw new InputError(`cannot find the ${role} ${path}`);
  return bytes;
}

/** Adds the file's name to a format's complaint about its bytes. */
export function inFile<T>(path: string, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}
