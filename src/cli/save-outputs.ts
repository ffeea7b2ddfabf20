import { realpathSync } from 'node:fs';
import { InputError } from '../base/input-error';
import { nodeFiles } from '../host/node/node-files';
import { type Output, writeOutputs } from '../host/node/write-output';
import { guardInputs, type Inputs } from '../host/output-guard';
import { isAbsolute, isWindowsPath, join } from '../host/paths';
import { absolute } from './working-folder';

export interface CommandOutput extends Output {
  /** What this output alone must not replace. */
  spares?: Inputs;
}

/** Writes all or none, and never over an input. The paths are as the user wrote them. */
export function saveOutputs(given: readonly CommandOutput[], inputs: Inputs): void {
  const outputs = given.map((output) => ({ ...output, path: destination(output.path), name: output.path }));
  for (const output of outputs) guardInputs(output, { ...inputs, ...output.spares }, nodeFiles);
  writeOutputs(outputs);
}

/** Except on Windows, `..` after a link leads to the parent of the link's far end. */
function destination(path: string): string {
  if (/[\\/]$/.test(path)) throw new InputError(`cannot write ${path}: that names a folder`);
  const [, upTo, rest] = /^(.*\/\.\.)\/(.*)$/.exec(path) ?? [];
  if (!upTo || isWindowsPath(absolute(path))) return absolute(path);
  try {
    return join(realpathSync.native(isAbsolute(upTo) ? upTo : `${absolute('.')}/${upTo}`), rest);
  } catch {
    return absolute(path);
  }
}
