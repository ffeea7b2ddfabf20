import { formatDiagnostic } from '../assembler/format-diagnostic';
import { InputError } from '../base/input-error';
import { AssertionWarnings } from '../debugger/assertions/assertion-warnings';
import { evaluate } from '../debugger/expressions/evaluate';
import { type Fault, FAULT_NAMES } from '../debugger/faults/fault';
import { FaultMonitor } from '../debugger/faults/fault-monitor';
import type { Recorder } from '../debugger/profile/recorder';
import { Sources } from '../debugger/source/sources';
import { EVERY_INSTRUCTION } from '../machine/machine';
import { Endings } from '../project/running/endings';
import type { Launch } from '../project/launch';
import { nativePath } from '../project/paths';
import { Progress } from './progress';
import type { RunStop } from './run-report';
import { printError } from './terminal';

/** Frames between looks at the clock. */
const STRETCH = 50;

/** Runs to the frame limit, the `until` address or the program's ending, warning once of each fault and assertion. */
export function runToStop(
  launched: Launch,
  { frames, until }: { frames: number; until?: string },
  recorder?: Recorder,
): RunStop {
  const { machine, build } = launched;
  const scope = {
    machine,
    sources: new Sources(launched),
    get cycles() {
      return machine.cycles - launched.start.cycles;
    },
  };
  const target = until === undefined ? undefined : evaluate(until, scope);
  if (target !== undefined && (target < 0 || target > 0xffff)) {
    throw new InputError(`--until ${until ?? ''} is ${target}, which is not an address`);
  }

  const assertions = new AssertionWarnings(scope, launched, (warning) =>
    printError(formatDiagnostic(warning, nativePath)),
  );
  const endings = new Endings(launched);
  const faults = new FaultMonitor(scope, launched, true);
  // A system ROM on its own is not judged: it probes memory as it starts.
  const watched = new Set(build.image ? FAULT_NAMES : []);
  faults.enable(watched);
  const traps = endings.traps.map(
    (trap, address) =>
      trap | assertions.traps[address] | (faults.traps?.[address] ?? 0) | Number(address === target),
  );

  const warn = (fault: Fault | undefined): void => {
    if (!fault) return;
    const at = scope.sources.inRom(fault.address) ? undefined : scope.sources.placementAt(fault.address)?.at;
    printError(
      `${at ? `${nativePath(at.file)}:${at.line}:${at.column}` : 'wyvern'}: warning: ${fault.message}`,
    );
    watched.delete(fault.name);
    faults.enable(watched);
  };

  const firstFrame = machine.frames;
  const lastFrame = firstFrame + frames;
  let stop: RunStop | undefined;
  const confirm = (): boolean => {
    stop = machine.cpu.pc === target && machine.cpu.atInstruction ? { kind: 'until' } : endings.check();
    assertions.check();
    if (!stop) warn(faults.atInstruction());
    return stop !== undefined;
  };
  const confirmAndRecord = (): boolean => {
    if ((traps[machine.cpu.pc] || !machine.cpu.atInstruction) && confirm()) return true;
    recorder?.atInstruction();
    return false;
  };
  const limits = recorder ? { traps: EVERY_INSTRUCTION, confirm: confirmAndRecord } : { traps, confirm };
  const runTo = (frame: number): void => {
    while (machine.run({ frames: frame, ...limits }) && !stop) warn(faults.take());
  };
  const progress = new Progress(frames, machine.seconds);
  while (!stop && machine.frames < lastFrame) {
    runTo(Math.min(machine.frames + STRETCH, lastFrame));
    progress.reached(machine.frames - firstFrame, machine.seconds);
  }
  progress.end();
  return stop ?? { kind: 'frames' };
}
