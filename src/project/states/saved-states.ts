/** Between a launch and a saved state. */
import { buf as crc32 } from 'crc-32';
import { InputError } from '../../base/input-error';
import { writeDecb } from '../../formats/decb';
import type { ProgramImage } from '../../formats/program-image';
import { type SavedState, writeSavedState } from '../../formats/saved-state';
import { dirname, relative } from '../../host/paths';
import { Machine, type MachineState } from '../../machine/machine';
import { type Firmware, firmwareFor } from '../firmware';
import type { Settings } from '../settings';
import { firstFault } from './check-state';

/** What of a launch a state needs. */
interface Saveable extends Pick<SavedState, 'start' | 'returnPoint'> {
  machine: Machine;
  build: { settings: Settings; image?: ProgramImage };
}

export function imageChecksum(image: ProgramImage): number {
  return crc32(writeDecb(image));
}

/** The bytes of a state that is to be written at `path`. */
export function saveState(launch: Saveable, calls: SavedState['calls'], path: string): Uint8Array {
  const { machine, start, returnPoint, build } = launch;
  const { program, file, loadAddress, listing, dialect, defines, pragmas, includePaths } = build.settings;
  const fromState = (other: string): string => relative(dirname(path), other) || '.';
  const settings = {
    program: program && fromState(program),
    file,
    loadAddress,
    listing: listing && fromState(listing),
    includePaths: includePaths?.map(fromState),
    dialect,
    defines,
    pragmas,
  };
  return writeSavedState({
    config: machine.config,
    machine: machine.save(),
    recordedTape: machine.peripherals.tape.recording,
    calls,
    start,
    returnPoint,
    program: build.image && { settings, checksum: imageChecksum(build.image) },
  });
}

export function restoreState(state: SavedState): Omit<Saveable, 'build'> & { firmware?: Firmware } {
  const machine = new Machine(state.config);
  const wrong = firstFault(state, machine);
  if (wrong) throw new InputError(`the saved state is damaged: its ${wrong} is wrong`);
  machine.peripherals.tape.loadRecording(state.recordedTape);
  machine.restore(state.machine as MachineState);

  // The source map is of use only for the very firmware that the state was saved with.
  const current = firmwareFor(machine.model);
  const firmware = current.rom.every((byte, index) => byte === state.config.roms.system[index])
    ? current
    : undefined;
  return { machine, firmware, start: state.start, returnPoint: state.returnPoint };
}
