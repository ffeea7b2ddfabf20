import { nodeFiles } from '../host/node/node-files';
import { type Output, writeOutputs } from '../host/node/write-output';
import { guardInputs } from '../host/output-guard';
import type { Build } from '../project/build';
import { inputsOf } from '../project/inputs';
import { absolute } from './working-folder';

/** Writes all or none, and never over what the program was built from. */
export function saveOutputs(given: readonly Output[], built: Build): void {
  const outputs = given.map(({ path, data }) => ({ path: absolute(path), name: path, data }));
  guardInputs(outputs, inputsOf(built), nodeFiles);
  writeOutputs(outputs);
}
