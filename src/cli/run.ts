import { existsSync, statSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { InputError } from '../base/input-error';
import { MODE_7_READINGS } from '../chips/mc6883/mc6883';
import { type Display, VDG_NAME } from '../chips/picture';
import { exportCpuProfile } from '../debugger/profile/export';
import { profileOf } from '../debugger/profile/profile';
import { recordFromLaunch } from '../debugger/profile/recorder';
import { Sources } from '../debugger/source/sources';
import { writeWav } from '../formats/wav';
import { nodeFiles } from '../host/node/node-files';
import type { Output } from '../host/node/write-output';
import type { InputEvent } from '../machine/input';
import type { Key } from '../machine/keyboard/keys';
import type { Machine } from '../machine/machine';
import { MACHINE_NAMES, TV_STANDARDS } from '../machine/models';
import { SAMPLE_RATE } from '../machine/peripherals/speaker';
import { ARTIFACT_PHASES } from '../machine/video/artifacts';
import { inputsOf } from '../project/inputs';
import { hintAtMissingBoards } from '../project/running/board-hints';
import { launch } from '../project/launch';
import type { Settings } from '../project/settings';
import { saveState } from '../project/states/saved-states';
import { saveTape } from '../project/media/tapes';
import { rangeOf, untilAddress } from './address-options';
import { addBinaryOptions, type BinaryOptions } from './binary-options';
import { addBuildOptions, buildAndReport, type BuildOptions } from './build-options';
import { ExitStatus } from './exit-status';
import { examples } from './help-examples';
import * as values from './option-values';
import { printReport, type ReportOptions } from './run-report';
import { runToStop } from './run-to-stop';
import { type CommandOutput, saveOutputs } from './save-outputs';
import { type ScreenshotOptions, takeScreenshot } from './screenshot';
import { printError } from './terminal';
import { absolute } from './working-folder';

/** Ten seconds on a Dragon. */
const DEFAULT_FRAMES = 500;
/** Twenty minutes on a Dragon. The sound is kept in memory until the stop. */
const MOST_AUDIO_FRAMES = 60_000;

interface RunOptions
  extends
    BinaryOptions,
    BuildOptions,
    Omit<ReportOptions, 'dump'>,
    ScreenshotOptions,
    Pick<Settings, 'machine' | 'tv' | 'rom' | 'cartridge' | 'tape' | 'tapeOut' | 'samMode7' | 'entry'> {
  board?: string[];
  listing?: string;
  frames: number;
  until?: string;
  dump?: values.DumpOption[];
  type?: string;
  hold?: Key[];
  joystick?: InputEvent[];
  display: string;
  drawEveryFrame?: boolean;
  audio?: string;
  saveState?: string;
  profile?: boolean;
  cpuprofile?: string;
}

export function addRunCommand(wyvern: Command): void {
  const { repeatable } = values;
  const command = wyvern
    .command('run')
    .description('run a program with no window, as fast as possible, and report on it')
    .argument('[program]', 'a source, or a binary, tape, disk or cartridge')
    .addHelpText(
      'after',
      examples({
        'run hello.asm --type hi --text': 'type, then print the screen',
        'run game.asm --hold LEFT --screenshot a.png': 'hold a key, save the picture',
        'run sum.asm --until done --dump total:2': 'stop at a label, show memory',
        'run game.cas --machine coco2 --profile': 'see where the cycles go',
      }),
    )
    .optionsGroup('Machine:')
    .addOption(new Option('--machine <name>', 'the machine (default: dragon32)').choices(MACHINE_NAMES))
    .addOption(
      new Option('--tv <standard>', "the television standard (default: the machine's own)").choices(
        TV_STANDARDS,
      ),
    )
    .option(
      '--rom <file>',
      "a 16K system ROM in place of the built-in firmware; twice for a CoCo's halves or a Dragon 64's pair",
      repeatable(String),
    )
    .option('--cartridge <file>', 'plug in a cartridge image')
    .option('--board <name[:k=v,...]>', 'fit a board; repeatable', repeatable(values.boardSpec))
    .addOption(new Option('--sam-mode-7 <reading>', 'what SAM video mode 7 does').choices(MODE_7_READINGS))
    .option('--entry <address|label>', 'start the program here, in place of its END address')
    .optionsGroup('Stopping:')
    .option('--frames <n>', 'stop at the nth fall of FS', values.frameCount, DEFAULT_FRAMES)
    .option('--until <expression>', 'stop when PC reaches this address')
    .optionsGroup('Input:')
    .option('--type <text>', 'type on the keyboard; a line break is ENTER', values.typedText)
    .option('--hold <key>', 'keep a key down; repeatable', repeatable(values.keyName))
    .option(
      '--joystick <right|left=x,y[,fire]>',
      'hold a joystick, 0-63; repeatable',
      repeatable(values.joystickPosition),
    )
    .option('--tape <file>', 'a CAS or WAV file to play while the tape motor runs')
    .optionsGroup('Output:')
    .option('--screenshot <file>', 'save the last whole frame as a PNG')
    .option('--still', 'in the screenshot, show video memory as it is at the stop instead')
    .option('--no-border', 'in the screenshot, keep only the active area')
    .addOption(
      new Option('--artifacts <phase>', 'in the screenshot, show NTSC artifact colours').choices(
        ARTIFACT_PHASES,
      ),
    )
    .option('--display <name>', "the picture for --screenshot and --text: vdg or a board's name", VDG_NAME)
    .option('--draw-every-frame', 'draw as the live screen would, for benchmarks')
    .option('--audio <file>', 'save the sound as a WAV')
    .option('--tape-out <file>', 'save what is written to tape, as CAS or WAV')
    .option('--save-state <file>', 'save the machine as it is at the stop; run the file to go on from there')
    .option('--profile', 'print the cycles that each routine took')
    .option('--cpuprofile <file>', "save the profile for VS Code's or Chrome's viewer")
    .option('--text', 'print the text screen')
    .option(
      '--dump <address:length>',
      'print memory from a number or a label; repeatable',
      repeatable(values.dumpOption),
    )
    .option('--json', 'print the report as one JSON object')
    .optionsGroup('Binaries:')
    .option('--listing <file>', "the binary's lwasm or asm6809 listing, for its labels and lines");
  addBinaryOptions(command).optionsGroup('Assembler:');
  addBuildOptions(command).action((program: string | undefined, options: RunOptions) => {
    if ((program ?? options.rom ?? options.cartridge) === undefined)
      command.error('error: name a program, a ROM with --rom, or a --cartridge');
    if (options.audio !== undefined && options.frames > MOST_AUDIO_FRAMES)
      command.error(
        `error: ${options.audio} would be too long: with --audio, the limit of --frames is ${MOST_AUDIO_FRAMES}`,
      );
    run(program, options, command);
  });
}

function run(program: string | undefined, options: RunOptions, command: Command): void {
  const { machine: name, tv, rom, cartridge, tape, tapeOut, samMode7, entry, board: boards } = options;
  const { file, loadAddress, listing } = options;
  const built = buildAndReport(
    {
      program,
      file,
      loadAddress,
      listing,
      machine: name,
      tv,
      rom,
      cartridge,
      tape,
      tapeOut,
      samMode7,
      entry,
      boards,
    },
    options,
  );
  if (!built) return;
  const launched = launch(built, nodeFiles);
  for (const warning of launched.warnings) printError(`wyvern: warning: ${warning}`);
  const { machine } = launched;
  const sources = new Sources(launched);
  const scope = {
    machine,
    sources,
    get cycles() {
      return machine.cycles - launched.start.cycles;
    },
  };
  const target = options.until === undefined ? undefined : untilAddress(options.until, scope);
  const dump = options.dump?.map((option) => rangeOf(option, scope, command));
  const display = findDisplay(machine, options.display);
  display.drawing = options.screenshot !== undefined;
  if (options.drawEveryFrame) for (const each of machine.displays) each.drawing = true;

  hintAtMissingBoards(machine, (hint) => printError(`wyvern: hint: ${hint}`));
  const { speaker } = machine.peripherals;
  speaker.listen(options.audio !== undefined);

  for (const event of options.joystick ?? []) machine.input(event);
  if (options.hold) machine.input({ kind: 'keys', down: options.hold });
  if (options.type) machine.input({ kind: 'type', text: options.type });

  const recorder =
    options.profile || options.cpuprofile !== undefined ? recordFromLaunch(launched, sources) : undefined;
  const stop = runToStop(launched, scope, { frames: options.frames, target }, recorder);
  const recording = recorder?.finish();
  if (stop.kind === 'fault') {
    printError(`wyvern: error: ${stop.message}`);
    process.exitCode = ExitStatus.InputAtFault;
  }
  const profile = recording && options.profile ? profileOf(recording) : undefined;
  printReport(launched, stop, display, { ...options, dump }, profile);
  const outputs: CommandOutput[] = [];
  // A tape may be recorded over, and a state saved over.
  const replaceable = {
    'a file that the run reads': [
      built.settings.tape ?? [],
      built.savedState && program ? absolute(program) : [],
    ].flat(),
  };
  const renew = (path: string, data: Output['data']): void => void outputs.push({ path, data });
  const save = (path: string, data: Output['data']): void =>
    void outputs.push({ path, data, spares: replaceable });
  if (recording && options.cpuprofile !== undefined) save(options.cpuprofile, exportCpuProfile(recording));
  if (options.audio !== undefined)
    save(options.audio, writeWav({ samples: speaker.take(), sampleRate: SAMPLE_RATE }));
  if (built.settings.tapeOut !== undefined && !saveTape(launched, renew)) {
    printError(`wyvern: warning: nothing was written to tape, so ${built.settings.tapeOut} was not saved`);
  }
  if (options.saveState !== undefined)
    renew(options.saveState, saveState(launched, [], absolute(options.saveState)));
  if (options.screenshot !== undefined)
    save(options.screenshot, takeScreenshot(machine, stop, display, options));
  saveOutputs(stop.kind === 'fault' ? withoutExisting(outputs) : outputs, inputsOf(built));
}

/** What a failed run saves helps to explain the fault, but must not replace a good run's. */
function withoutExisting(outputs: readonly CommandOutput[]): CommandOutput[] {
  return outputs.filter(({ path }) => {
    const exists = existsSync(path) && statSync(path).isFile();
    if (exists) printError(`wyvern: warning: the run failed, so ${path} was left as it was`);
    return !exists;
  });
}

function findDisplay({ displays }: Machine, name: string): Display {
  const display = displays.find((candidate) => candidate.name === name);
  if (display) return display;
  const names = displays.map((candidate) => candidate.name).join(', ');
  throw new InputError(`there is no display "${name}", only ${names}; fit a board with --board`);
}
