import type { Recording } from '../machine/peripherals/tape';
import type { ProgramImage } from './program-image';

export interface LoadedProgram {
  image: ProgramImage;
  /** What follows the program on its tape. */
  restOfTape?: Recording;
  /** What is unusual about the tape or disk, for a warning. */
  passedOver?: string[];
}

/** One of the files on a tape or disk, or the only thing in a binary. */
export interface StoredFile {
  name: string;
  machineCode: boolean;
  /** Throws InputError where it is damaged, so that damage to one file does not keep the others from loading. */
  load(): LoadedProgram;
}
