import { InputError } from '../base/input-error';
import type { Output } from '../host/node/write-output';
import { pathKey, resolve } from '../host/paths';

/** Refuses an output that would replace one of these sources. */
export function spareSources(outputs: readonly Output[], sources: readonly string[]): void {
  for (const { path } of outputs) {
    if (sources.some((source) => pathKey(source) === pathKey(resolve(path))))
      throw new InputError(`${path} is one of the program's sources; choose another file to write`);
  }
}
