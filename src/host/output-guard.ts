import { InputError } from '../base/input-error';
import type { FileSystem } from './file-system';
import { nativePath } from './paths';
import { FileIdentities } from './same-file';

/** Files that a command has read, by what a message calls them: "one of the program's sources". */
export type Inputs = Readonly<Record<string, readonly string[]>>;

export interface Destination {
  path: string;
  /** As the user wrote it, for messages. */
  name?: string;
}

export function nameOf({ path, name }: Destination): string {
  return name ?? nativePath(path);
}

/** Throws InputError for an output that would replace an input, by whatever path. */
export function guardInputs(output: Destination, inputs: Inputs, files: FileSystem): void {
  const identities = new FileIdentities(files);
  for (const [role, paths] of Object.entries(inputs)) {
    if (paths.some((path) => identities.same(path, output.path)))
      throw new InputError(`${nameOf(output)} is ${role}; choose another file to write`);
  }
}
