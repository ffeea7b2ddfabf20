import { existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { InputError } from '../../base/input-error';
import { systemReason } from './node-files';

export interface Output {
  path: string;
  data: Uint8Array | string;
}

export function writeOutput(path: string, data: Output['data']): void {
  writeOutputs([{ path, data }]);
}

/** Writes beside each file, and renames once all are written, so that a failure leaves what was there. */
export function writeOutputs(outputs: readonly Output[]): void {
  const staged: { path: string; temporary: string; target: string }[] = [];
  try {
    for (const { path, data } of outputs) {
      writing(path, () => {
        const exists = existsSync(path);
        if (exists && !statSync(path).isFile()) {
          // A pipe or a device must not be replaced.
          writeFileSync(path, data);
          return;
        }
        const target = exists ? realpathSync(path) : path;
        const temporary = `${target}.${process.pid}.${staged.length}.tmp`;
        staged.push({ path, temporary, target });
        writeFileSync(temporary, data);
      });
    }
    for (const { path, temporary, target } of staged) writing(path, () => renameSync(temporary, target));
  } finally {
    for (const { temporary } of staged) if (existsSync(temporary)) rmSync(temporary);
  }
}

function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${systemReason(error)}`);
  }
}
