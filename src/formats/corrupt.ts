import { InputError } from '../base/input-error';

export function corrupt(format: string, offset: number, cause: string): InputError {
  return new InputError(`Bad ${format} at offset ${offset}: ${cause}. Build or copy the file again.`);
}

/** Whether `read` gets through without finding fault with its input. */
export function isIntact(read: () => unknown): boolean {
  try {
    read();
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Says that an offset counts from the start of a file on the disk, not of the image. */
export function inFileOnDisk<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`in its file ${name}: ${error.message}`) : error;
  }
}
