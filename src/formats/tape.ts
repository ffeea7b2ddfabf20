import type { InputError } from '../base/input-error';
import type { Recording } from '../machine/peripherals/tape';
import type { Bits } from './bits';
import type { Block } from './tape-blocks';

/** What has been made out of a CAS or WAV file. Places are in bits. */
export interface Tape {
  bits: Bits;
  blocks: Block[];
  /** What is unusual about the file, for a warning. */
  passedOver: string[];
  secondsAt(bit: number): number;
  fault(bit: number, cause: string): InputError;
  /** All of it, for the machine to read. */
  recording(): Recording;
  recordingAfter(block: Block): Recording;
}
