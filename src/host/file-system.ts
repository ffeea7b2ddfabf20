import { InputError } from '../base/input-error';

/** The only way to files below `cli/`. Paths are absolute, with forward slashes, as paths.ts gives them. */
export interface FileSystem {
  /**
   * Undefined where no such file exists. Throws InputError where it exists and cannot be read.
   * A disk does not read a file of more than `mostBytes`, or than its own limit where that is not given.
   */
  read(path: string, mostBytes?: number): Uint8Array | undefined;
  /** The names in a folder, each subfolder's with a closing slash; none where it cannot be listed. */
  list(folder: string): string[];
  /**
   * With links followed and names spelt as the disk has them, as far along as the path exists.
   * Absent where a file has no path but the one.
   */
  realPath?(path: string): string;
  /** The folder of the include files that come with Wyvern, which is searched after the project's own. */
  readonly builtInIncludes?: string;
}

/** For a file that can be done without. */
export function readIfPossible(path: string, files: Partial<FileSystem>): Uint8Array | undefined {
  try {
    return files.read?.(path);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
