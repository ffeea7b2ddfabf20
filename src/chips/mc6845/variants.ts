/** How the members of the 6845 family differ. */
import { Register } from './registers';

export interface Variant {
  name: string;
  /** How many bits of each register exist, from R0 up. */
  registerBits: readonly number[];
  /** The first that reads back. The rest up to R17 do too. */
  firstReadable: Register;
  /** By how many characters a value of R8 delays DE and CURSOR, or `SKEW_OFF`. */
  displaySkew(mode: number): number;
  cursorSkew(mode: number): number;
  /** The cursor is a latch, set on its first line and cleared on its last, rather than a range. */
  latchedCursor: boolean;
  /** With interlaced video, the row counter counts pairs of rows. Otherwise R9 is the lines less two. */
  pairsRows: boolean;
  /** A status register, row/column addressing and transparent updates. */
  is6545: boolean;
}

/** The output stays low. */
export const SKEW_OFF = 3;

export const MC6845: Variant = {
  name: 'MC6845',
  registerBits: [8, 8, 8, 4, 7, 5, 7, 7, 2, 5, 7, 5, 6, 8, 6, 8, 6, 8],
  firstReadable: Register.CursorHigh,
  displaySkew: () => 0,
  cursorSkew: () => 0,
  latchedCursor: true,
  pairsRows: true,
  is6545: false,
};

export const HD6845S: Variant = {
  name: 'HD6845S',
  registerBits: [8, 8, 8, 8, 7, 5, 7, 7, 8, 5, 7, 5, 6, 8, 6, 8, 6, 8],
  firstReadable: Register.StartAddressHigh,
  displaySkew: (mode) => (mode >> 4) & 3,
  cursorSkew: (mode) => mode >> 6,
  latchedCursor: false,
  pairsRows: false,
  is6545: false,
};

/** Also Synertek's SY6545 and SY6845E. */
export const R6545: Variant = {
  name: 'R6545',
  registerBits: [...HD6845S.registerBits, 6, 8],
  firstReadable: Register.CursorHigh,
  displaySkew: (mode) => (mode >> 4) & 1,
  cursorSkew: (mode) => (mode >> 5) & 1,
  latchedCursor: true,
  pairsRows: true,
  is6545: true,
};
