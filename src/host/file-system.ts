/** The only way to files below `cli/`. Paths are absolute, with forward slashes, as `pathe` gives them. */
export interface FileSystem {
  /** Undefined where no such file exists. Throws InputError where it exists and cannot be read. */
  read(path: string): Uint8Array | undefined;
  /** The names in a folder, each subfolder's with a closing slash; none where it cannot be listed. */
  list(folder: string): string[];
  /** The folder of the include files that come with Wyvern, which is searched after the project's own. */
  readonly builtInIncludes?: string;
}
