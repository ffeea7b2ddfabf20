import { formatDiagnostic } from '../assembler/format-diagnostic';
import type { EvaluationScope } from '../debugger/expressions/evaluate';
import type { Recorder } from '../debugger/profile/recorder';
import { mergeTraps } from '../debugger/traps';
import { type Warning, Warnings } from '../debugger/warnings';
import { nativePath } from '../host/paths';
import { EVERY_INSTRUCTION, Trap } from '../machine/run-loop';
import { Endings } from '../project/running/endings';
import type { Launch } from '../project/launch';
import { Progress } from './progress';
import type { RunStop } from './run-report';
import { printError } from './terminal';

/** Frames between looks at the clock. */
const STRETCH = 50;

/** Runs to the frame limit, the target address or the program's ending, warning once of each fault and assertion. */
export function runToStop(
  launched: Launch,
  scope: EvaluationScope,
  { frames, target }: { frames: number; target?: number },
  recorder?: Recorder,
): RunStop {
  const { machine } = launched;
  const warnings = new Warnings(scope, launched, printWarning, printError);
  const endings = new Endings(launched);
  const traps = mergeTraps([endings.traps, warnings.traps]);
  warnings.mirrorIn(traps);
  if (target !== undefined) traps[target] |= Trap.Always;

  const firstFrame = machine.frames;
  const lastFrame = firstFrame + frames;
  let stop: RunStop | undefined;
  const confirm = (): boolean => {
    stop = machine.cpu.pc === target && machine.cpu.atInstruction ? { kind: 'until' } : endings.check();
    warnings.checkAssertions();
    if (!stop) warnings.checkArrival();
    else if (stop.kind === 'fault') warnings.checkEnding(stop);
    return stop !== undefined;
  };
  const confirmAndRecord = (): boolean => {
    if ((traps[machine.cpu.pc] || !machine.cpu.atInstruction) && confirm()) return true;
    recorder?.atInstruction();
    return false;
  };
  const limits = recorder ? { traps: EVERY_INSTRUCTION, confirm: confirmAndRecord } : { traps, confirm };
  const runTo = (frame: number): void => {
    while (machine.run({ frames: frame, ...limits }) && !stop) warnings.afterInstruction();
  };
  const progress = new Progress(frames, machine.seconds);
  while (!stop && machine.frames < lastFrame) {
    runTo(Math.min(machine.frames + STRETCH, lastFrame));
    progress.reached(machine.frames - firstFrame, machine.seconds);
  }
  progress.end();
  return stop ?? { kind: 'frames' };
}

function printWarning({ at, ...warning }: Warning): void {
  printError(
    at
      ? formatDiagnostic({ ...warning, at, severity: 'warning', length: 1 }, nativePath)
      : `wyvern: warning: ${warning.message}`,
  );
}
