import { type Diagnostic, isError } from '../assembler/assembly';
import { InputError } from '../base/input-error';
import type { FileSystem } from '../host/file-system';
import { dirname } from '../host/paths';
import { build } from '../project/build';
import { inputsOf } from '../project/inputs';
import { launch } from '../project/launch';
import type { Settings } from '../project/settings';
import { testRoutines } from '../project/test-routines';
import type { Coverage } from './coverage';
import type { FileResult } from './results';
import { type RigOptions, TestRig } from './test-rig';

export interface RunOptions extends Omit<RigOptions, 'countExecution'> {
  files: FileSystem;
  /** They win over the source's own. */
  settings?: Settings;
  selects?: (name: string) => boolean;
  /** Takes what the tests execute. */
  coverage?: Coverage;
  finished?: (test: FileResult['tests'][number]) => void;
}

/** Assembles and boots once, and runs the file's tests. What is wrong with the file itself is a diagnostic. */
export function runFile(path: string, options: RunOptions): FileResult {
  const { files, settings, selects = () => true, coverage, finished } = options;
  const result: FileResult = { path, inputs: [path], diagnostics: [], tests: [] };
  const say = (severity: Diagnostic['severity'], message: string): void => {
    result.diagnostics.push({ severity, message, at: { file: path, line: 1, column: 1 }, length: 0 });
  };
  try {
    const built = build({ ...settings, program: path }, dirname(path), files);
    result.inputs = Object.values(inputsOf(built)).flat();
    result.diagnostics.push(...built.diagnostics);
    if (!built.image) return result;
    const all = built.assembly ? testRoutines(built.assembly) : [];
    if (all.length === 0)
      throw new InputError(
        'there is no test here: a test is a routine whose label begins test_, before any END',
      );
    const tests = all.filter(({ name }) => selects(name));
    if (tests.length === 0) return result;

    const launched = launch({ ...built, settings: { ...built.settings, test: tests[0].name } }, files);
    for (const warning of launched.warnings) say('warning', warning);
    const rig = new TestRig(launched, { ...options, countExecution: coverage !== undefined });
    result.diagnostics.push(...rig.problems);
    if (rig.problems.some(isError)) return result;
    for (const test of tests) {
      const began = performance.now();
      const outcome = { ...rig.run(test), seconds: (performance.now() - began) / 1000 };
      result.tests.push(outcome);
      finished?.(outcome);
    }
    if (rig.counts) coverage?.add(rig.counts.instructions());
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    say('error', error.message);
  }
  return result;
}
