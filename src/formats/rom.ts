/** A cartridge: memory from $C000, with no header. */
import { hex16 } from '../base/hex';
import { InputError } from '../base/input-error';
import { asciiText } from './bytes';
import { asOneSegment, type ProgramImage } from './program-image';

const START = 0xc000;
/** The I/O page hides the rest. */
const VISIBLE_BYTES = 0x3f00;
const EPROM_SIZES = [0x800, 0x1000, 0x2000, 0x4000];
const ERASED = 0xff;

/** Fills the smallest EPROM that holds it. */
export function writeRom(image: ProgramImage): Uint8Array {
  const { address, bytes } = asOneSegment(image, ERASED);
  const size = EPROM_SIZES.find((candidate) => candidate >= bytes.length);
  if (address !== START || size === undefined) {
    throw new InputError(
      `a cartridge begins at ${hex16(START)}, but this program begins at ${hex16(address)}; ` +
        'assemble it with ORG $C000, and keep its variables in RAM with RMB',
    );
  }
  const rom = new Uint8Array(size).fill(ERASED);
  rom.set(bytes);
  return rom;
}

function isMarked(bytes: Uint8Array): boolean {
  return asciiText(bytes.subarray(0, 2)) === 'DK';
}

/** With no header to go by, it must fit, and have the "DK" mark, a ROM's size, or a cartridge's name. */
export function looksLikeRom(bytes: Uint8Array, namedAsOne: boolean): boolean {
  const hasRomSize = [...EPROM_SIZES, VISIBLE_BYTES].includes(bytes.length);
  return START + bytes.length <= 0x10000 && (isMarked(bytes) || hasRomSize || namedAsOne);
}

export function readRom(bytes: Uint8Array): ProgramImage {
  const segments = [{ address: START, bytes: Uint8Array.from(bytes) }];
  return { segments, entry: START + (isMarked(bytes) ? 2 : 0) };
}
