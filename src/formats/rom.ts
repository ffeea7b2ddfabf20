/** A cartridge: memory from $C000, with no header. */
import { hex16 } from '../base/hex';
import { InputError } from '../base/input-error';
import { CARTRIDGE_START, IO_START } from '../machine/memory';
import { asciiText } from './bytes';
import { asOneSegment, type ProgramImage } from './program-image';

/** The I/O page hides the rest. */
const VISIBLE_BYTES = IO_START - CARTRIDGE_START;
const EPROM_SIZES = [0x800, 0x1000, 0x2000, 0x4000];
const ERASED = 0xff;
/** The system ROM looks for this, and enters the cartridge just after it. */
const MARK = 'DK';

/** Fills the smallest EPROM that holds it. */
export function writeRom(image: ProgramImage): Uint8Array {
  const { address, bytes } = asOneSegment(image, ERASED);
  const size = EPROM_SIZES.find((candidate) => candidate >= bytes.length);
  if (address !== CARTRIDGE_START || size === undefined) {
    throw new InputError(
      `a cartridge begins at ${hex16(CARTRIDGE_START)}, but this program begins at ${hex16(address)}; ` +
        'assemble it with ORG $C000, and keep its variables in RAM with RMB',
    );
  }
  const rom = new Uint8Array(size).fill(ERASED);
  rom.set(bytes);
  return rom;
}

export function isMarked(bytes: Uint8Array): boolean {
  return asciiText(bytes.subarray(0, MARK.length)) === MARK;
}

export function cartridgeEntry(bytes: Uint8Array): number {
  return CARTRIDGE_START + (isMarked(bytes) ? MARK.length : 0);
}

/** With no header to go by, it must fit, and have the "DK" mark, a ROM's size, or a cartridge's name. */
export function looksLikeRom(bytes: Uint8Array, namedAsOne: boolean): boolean {
  const hasRomSize = [...EPROM_SIZES, VISIBLE_BYTES].includes(bytes.length);
  return CARTRIDGE_START + bytes.length <= 0x10000 && (isMarked(bytes) || hasRomSize || namedAsOne);
}

export function readRom(bytes: Uint8Array): ProgramImage {
  const segments = [{ address: CARTRIDGE_START, bytes: Uint8Array.from(bytes) }];
  return { segments, entry: cartridgeEntry(bytes) };
}
