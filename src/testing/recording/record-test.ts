/** Makes a test of a session's input. What it expects is found by running it. */
import { isError } from '../../assembler/assembly';
import { decodeSource } from '../../assembler/decode-source';
import { InputError } from '../../base/input-error';
import { VDG_NAME } from '../../chips/picture';
import { Debugger } from '../../debugger/debugger';
import { FAULT_NAMES, FAULTS } from '../../debugger/faults/fault';
import { ticksAt } from '../../debugger/replay/frame-time';
import type { Recording } from '../../debugger/replay/recording';
import { type Interruption, isInterruption } from '../../debugger/stop';
import { writePng } from '../../formats/png';
import type { FileSystem } from '../../host/file-system';
import { basename, dirname, nativePath } from '../../host/paths';
import { ROM_START } from '../../machine/memory';
import { build } from '../../project/build';
import { type Launch, launch } from '../../project/launch';
import { isTestFile } from '../../project/test-routines';
import { directiveFor, RECORDED_MARK, type Step, TEST_NAME, testText } from './test-text';
import { VariableChecks } from './variable-checks';

/** A game that is over looks the same however it went, so it is checked on the way too. */
const MOST_CHECKPOINTS = 8;
const LEAST_FRAMES_BETWEEN_CHECKPOINTS = 250;
/** About what a few added lines would take. */
const CYCLES_LOST_A_FRAME = 97;

export interface RecordedTest {
  /** By path: the pictures, and then the test. */
  files: Map<string, Uint8Array>;
  frames: number;
}

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** `program` has just been launched. It yields how much is done, from 0 to 1, and throws InputError with any obstacle. */
export function* recordTest(
  recording: Recording,
  program: Launch,
  path: string,
): Generator<number, RecordedTest> {
  const { assembly, format, settings } = program.build;
  if (!assembly || format)
    throw new InputError('a test includes the source, and this program was not launched from one');
  if (settings.test !== undefined) throw new InputError('this session is a test already');
  if (program.machine.cpu.pc >= ROM_START)
    throw new InputError('a test cannot start a cartridge, or a program that begins behind the ROM');
  if (!isTestFile(path))
    throw new InputError(`a test's name must end in .test.asm, and ${basename(path)} does not`);
  const pictures = program.machine.displays.map(({ name }) =>
    path.replace(/asm$/i, name === VDG_NAME ? 'png' : `${name}.png`),
  );
  guardOthersFiles(path, pictures, program.files);

  const frames = Math.floor(recording.time) + 1;
  const steps: Step[] = recording.past.map(({ time, input }) => ({ time, text: directiveFor(input) }));
  const inputOnly = testText(program, assembly, path, steps);
  const [trial, slower] = [0, 1].map(() => launchText(inputOnly, path, program.files));
  const variables = new VariableChecks(trial, slower.machine);
  const between = Math.max(LEAST_FRAMES_BETWEEN_CHECKPOINTS, Math.ceil(frames / MOST_CHECKPOINTS));
  for (let frame = 1; frame <= frames && !trial.stop; frame++) {
    const stop = runTo(frame, trial);
    if (stop && stop.kind !== 'returned')
      throw new InputError(`the test would fail in frame ${frame - 1}: ${stop.message}`);
    if (!runTo(frame, slower)) slower.machine.mainboard.bus.idle(CYCLES_LOST_A_FRAME);
    if (frame % between === 0 && frame < frames && !stop) variables.note(frame, false);
    yield frame / frames;
  }

  const files = new Map<string, Uint8Array>();
  variables.note(frames, true);
  for (const step of variables.steps()) steps.push(step);
  trial.machine.displays.forEach((display, index) => {
    const picture = display.still();
    files.set(pictures[index], writePng(picture, picture.active));
    steps.push({
      time: frames,
      text: `assert ${index ? `${display.name}.` : ''}picture == "${basename(pictures[index])}"`,
    });
  });
  steps.push({ time: frames, text: 'end' });
  return { files: files.set(path, encode(testText(program, assembly, path, steps))), frames };
}

/** Only an earlier recording, and its pictures, may be replaced. */
function guardOthersFiles(path: string, pictures: string[], files: FileSystem): void {
  const old = files.read(path);
  if (old && decodeSource(old).includes(`\n${RECORDED_MARK} `)) return;
  const taken = [path, ...pictures].find((each) => files.read(each));
  if (taken)
    throw new InputError(
      `${nativePath(taken)} is there already, and is not from a recording; choose another name`,
    );
}

function launchText(text: string, path: string, disk: FileSystem): Debugger {
  const files: FileSystem = {
    read: (name, mostBytes) => (name === path ? encode(text) : disk.read(name, mostBytes)),
    list: (folder) => disk.list(folder),
    realPath: disk.realPath?.bind(disk),
    builtInIncludes: disk.builtInIncludes,
  };
  const refuse = (message: string): InputError =>
    new InputError(`the program cannot be included in a test: ${message}`);
  const built = build({ program: path, test: TEST_NAME }, dirname(path), files);
  const error = built.diagnostics.find(isError);
  if (error) throw refuse(error.message);
  const trial = new Debugger(launch(built, files));
  const problem = trial.tripwires.assertions.problems.find(isError);
  if (problem) throw refuse(problem.message);
  trial.tripwires.setFaults(FAULT_NAMES.filter((name) => FAULTS[name].byDefault));
  trial.start();
  return trial;
}

/** Gives whatever has ended the run. */
function runTo(frame: number, trial: Debugger): Interruption | undefined {
  for (;;) {
    const stop = trial.run(Infinity, ticksAt(trial.launch, frame));
    if (!stop || isInterruption(stop)) return stop;
    trial.resume();
  }
}
