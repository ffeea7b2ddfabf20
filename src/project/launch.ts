/** From a build to a booted machine, about to run the program's first instruction. */
import type { FileSystem } from '../assembler/file-system';
import { InputError } from '../base/input-error';
import { Machine } from '../machine/machine';
import { MODELS } from '../machine/models';
import { boot, bootInto } from './boot';
import type { Build } from './build';
import { asCartridge, readCartridge } from './cartridges';
import { builtInFirmware, type Firmware } from './firmware';
import { callProgram, loadProgram, type ReturnPoint } from './loader';
import { readSystemRoms } from './system-roms';
import { readTape } from './tapes';

export interface Launch {
  build: Build;
  machine: Machine;
  /** Absent when the machine has the user's own ROM. */
  firmware?: Firmware;
  /** Absent when no program was called. */
  returnPoint?: ReturnPoint;
  /** The machine's counts at the program's first instruction, or 0 when there is no program. */
  start: { cycles: number; frames: number };
}

export function launch(build: Build, files: FileSystem): Launch {
  const { settings, image } = build;
  const model = MODELS[settings.machine ?? 'dragon32'];
  const ownRoms = readSystemRoms(settings, model, files);
  const firmware = ownRoms ? undefined : builtInFirmware(model.family);
  const programCartridge = image && asCartridge(image);
  if (programCartridge && settings.cartridge) {
    throw new InputError(
      `the program is a cartridge itself, so ${settings.cartridge} cannot be plugged in too`,
    );
  }
  const cartridge = settings.cartridge ? readCartridge(settings.cartridge, files) : programCartridge;
  const loadsProgram = image !== undefined && !programCartridge;

  const machine = new Machine({
    machine: model.name,
    roms: { ...(ownRoms ?? { system: builtInFirmware(model.family).rom }), cartridge: cartridge?.bytes },
    tv: settings.tv,
    samMode7: settings.samMode7,
    boards: settings.boards,
    // A cartridge that took the machine over would leave the program nothing to be called from.
    autostart: cartridge?.autostart === true && !loadsProgram,
    tape: settings.tape ? readTape(settings.tape, files) : undefined,
  });
  if (!image) return { build, machine, firmware, start: { cycles: 0, frames: 0 } };

  let returnPoint: ReturnPoint | undefined;
  if (programCartridge) {
    if (!bootInto(machine, programCartridge.entry))
      throw new InputError('the ROM did not start the cartridge');
  } else {
    boot(machine, firmware);
    loadProgram(machine, image);
    returnPoint = callProgram(machine, image.entry ?? image.segments[0].address, firmware?.returned);
  }
  return { build, machine, firmware, returnPoint, start: { cycles: machine.cycles, frames: machine.frames } };
}
