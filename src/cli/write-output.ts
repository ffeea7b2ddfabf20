import { existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { InputError } from '../base/input-error';
import { systemReason } from './node-files';

/** Writes beside the file and renames, so that a failure leaves what was there. */
export function writeOutput(path: string, data: Uint8Array | string): void {
  let temporary: string | undefined;
  try {
    const exists = existsSync(path);
    if (exists && !statSync(path).isFile()) {
      // A pipe or a device must not be replaced.
      writeFileSync(path, data);
      return;
    }
    const target = exists ? realpathSync(path) : path;
    temporary = `${target}.${process.pid}.tmp`;
    writeFileSync(temporary, data);
    renameSync(temporary, target);
  } catch (error) {
    if (temporary && existsSync(temporary)) rmSync(temporary);
    throw new InputError(`cannot write ${path}: ${systemReason(error)}`);
  }
}
