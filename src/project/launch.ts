/** From a build to a booted machine, about to run the program's first instruction. */
import { InputError } from '../base/input-error';
import type { FileSystem } from '../host/file-system';
import { Machine } from '../machine/machine';
import type { Build } from './build';
import { type Firmware, firmwareFor } from './firmware';
import { boot, bootInto } from './loading/boot';
import { type Loaded, loadAndCall, type ReturnPoint } from './loading/loader';
import { asCartridge, readCartridge } from './media/cartridges';
import { readSystemRoms } from './media/system-roms';
import { readTape } from './media/tapes';
import { usesExtensions } from './running/extension-lines';
import { modelOf } from './settings';
import { restoreState } from './states/saved-states';
import { testAddress } from './test-routines';

export interface Launch {
  build: Build;
  /** Where the sources are, and the pictures that their assertions name. */
  files: FileSystem;
  machine: Machine;
  /** Absent when the machine has the user's own ROM. */
  firmware?: Firmware;
  /** Absent when no program was called. */
  returnPoint?: ReturnPoint;
  /** What the user should know about how the program was loaded. */
  warnings: string[];
  /** The machine's counts at the program's first instruction, or 0 when there is no program. */
  start: { cycles: number; frames: number };
}

export function launch(build: Build, files: FileSystem): Launch {
  const { settings, image, savedState } = build;
  if (savedState) {
    const lostSource = savedState.program !== undefined && !image;
    const warnings = lostSource
      ? ['the program has changed or moved since this state was saved, so it runs without its source']
      : [];
    return { build, files, warnings, ...restoreState(savedState) };
  }
  const model = modelOf(build);
  const ownRoms = readSystemRoms(settings, model, files);
  const firmware = ownRoms ? undefined : firmwareFor(model);
  const programCartridge = image && asCartridge(image);
  if (programCartridge && settings.cartridge) {
    throw new InputError(
      `the program is a cartridge itself, so ${settings.cartridge} cannot be plugged in too`,
    );
  }
  if (programCartridge && settings.test !== undefined)
    throw new InputError('tests cannot be in a cartridge; put them in RAM with ORG');
  const cartridge = settings.cartridge ? readCartridge(settings.cartridge, files) : programCartridge;
  const loadsProgram = image !== undefined && !programCartridge;
  const tape = settings.tape ? readTape(settings.tape, files) : { recording: build.restOfTape, warnings: [] };

  const machine = new Machine({
    machine: model.name,
    roms: { ...(ownRoms ?? { system: firmwareFor(model).rom }), cartridge: cartridge?.bytes },
    tv: settings.tv,
    samMode7: settings.samMode7,
    boards: settings.boards,
    // A cartridge that took the machine over would leave the program nothing to be called from.
    autostart: cartridge?.autostart === true && !loadsProgram,
    tape: tape.recording,
    emulatorExtensions: usesExtensions(build.assembly) || undefined,
  });
  if (!image)
    return { build, files, machine, firmware, warnings: tape.warnings, start: { cycles: 0, frames: 0 } };

  let loaded: Loaded = { warnings: [] };
  if (programCartridge) {
    if (!bootInto(machine, programCartridge.entry))
      throw new InputError('the ROM did not start the cartridge');
  } else {
    boot(machine, firmware);
    const entry = settings.test === undefined ? settings.entry : testAddress(settings.test, build.assembly);
    loaded = loadAndCall(machine, { ...build, settings: { ...settings, entry }, image }, firmware);
  }
  return {
    build,
    files,
    machine,
    firmware,
    ...loaded,
    warnings: [...tape.warnings, ...loaded.warnings],
    start: { cycles: machine.cycles, frames: machine.frames },
  };
}
