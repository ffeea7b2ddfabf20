/** From a build to a booted machine, about to run the program's first instruction. */
import type { FileSystem } from '../assembler/file-system';
import { InputError } from '../base/input-error';
import { Machine } from '../machine/machine';
import { ROM_SIZE } from '../machine/memory';
import { MODELS } from '../machine/models';
import { boot } from './boot';
import type { Build } from './build';
import { builtInFirmware, type Firmware } from './firmware';
import { callProgram, loadProgram, type ReturnPoint } from './loader';

export interface Launch {
  build: Build;
  machine: Machine;
  /** Absent when the machine has the user's own ROM. */
  firmware?: Firmware;
  /** Absent when there is no program. */
  returnPoint?: ReturnPoint;
  /** The machine's counts at the program's first instruction, or 0 when there is no program. */
  start: { cycles: number; frames: number };
}

export function launch(build: Build, files: FileSystem): Launch {
  const { settings, image } = build;
  const model = MODELS[settings.machine ?? 'dragon32'];
  let firmware: Firmware | undefined;
  let system: Uint8Array;
  if (settings.rom === undefined) {
    firmware = builtInFirmware(model.family);
    system = firmware.rom;
  } else {
    system = readSystemRom(settings.rom, files);
  }

  const { tv, samMode7, boards } = settings;
  const machine = new Machine({ machine: model.name, roms: { system }, tv, samMode7, boards });
  if (!image) return { build, machine, firmware, start: { cycles: 0, frames: 0 } };

  boot(machine, firmware);
  loadProgram(machine, image);
  const returnPoint = callProgram(machine, image.entry ?? image.segments[0].address, firmware?.returned);
  return { build, machine, firmware, returnPoint, start: { cycles: machine.cycles, frames: machine.frames } };
}

function readSystemRom(path: string, files: FileSystem): Uint8Array {
  const bytes = files.read(path);
  if (!bytes) throw new InputError(`cannot find the ROM ${path}`);
  if (bytes.length !== ROM_SIZE) {
    throw new InputError(`the ROM ${path} has ${bytes.length} bytes, and a system ROM has ${ROM_SIZE}`);
  }
  return bytes;
}
