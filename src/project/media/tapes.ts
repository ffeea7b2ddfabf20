import { InputError } from '../../base/input-error';
import { beginsLikeCas, casFromRecording, readCas } from '../../formats/cas';
import { recognise } from '../../formats/catalogue';
import type { Tape } from '../../formats/tape';
import { soundFromRecording } from '../../formats/tape-sound';
import { isWav, writeWav } from '../../formats/wav';
import { readWavTape } from '../../formats/wav-tape';
import type { FileSystem } from '../../host/file-system';
import type { Machine } from '../../machine/machine';
import type { Recording } from '../../machine/peripherals/tape';
import type { Build } from '../build';
import { inFile, readInput } from '../read-input';

/** A WAV is made whole in memory, silences and all. */
const LONGEST_WAV_MINUTES = 60;

export function readTape(path: string, files: FileSystem): { recording: Recording; warnings: string[] } {
  const tape = tapeIn(readInput('tape', path, files), path);
  const warnings = tape.passedOver.length ? [`${path}: ${tape.passedOver.join('; ')}`] : [];
  return { recording: tape.recording(), warnings };
}

function tapeIn(bytes: Uint8Array, path: string): Tape {
  if (isWav(bytes)) return inFile(path, () => readWavTape(bytes));
  if (beginsLikeCas(bytes) || /\.cas$/i.test(path) || recognise(bytes, path) === 'cas') return readCas(bytes);
  throw new InputError(`the tape ${path} is neither a WAV file nor a CAS file`);
}

/** Writes the `tapeOut` file, as CAS if it is so named. False, and any old file is kept, if nothing was recorded. */
export function saveTape(
  { build, machine }: { build: Build; machine: Machine },
  writeFile: (path: string, bytes: Uint8Array) => void,
): boolean {
  const path = build.settings.tapeOut;
  if (path === undefined) return false;
  const { recording } = machine.peripherals.tape;
  if (recording.length < 2) return false;
  const asCas = /\.cas$/i.test(path);
  if (!asCas && recording[recording.length - 1] > 60 * LONGEST_WAV_MINUTES) {
    throw new InputError(
      `cannot write ${path}: the recording is longer than the limit of ${LONGEST_WAV_MINUTES} minutes; record to a .cas file`,
    );
  }
  writeFile(path, asCas ? casFromRecording(recording) : writeWav(soundFromRecording(recording)));
  return true;
}
