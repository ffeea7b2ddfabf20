import { InputError } from '../../base/input-error';
import { asOneSegment, extentOf, type ProgramImage } from '../../formats/program-image';
import { cartridgeEntry, isMarked } from '../../formats/rom';
import type { FileSystem } from '../../host/file-system';
import { CARTRIDGE_START, ROM_SIZE } from '../../machine/memory';
import { readInput } from '../read-input';

export interface Cartridge {
  bytes: Uint8Array;
  /** It drives CART. One marked "DK" does not: the ROM looks for it instead. */
  autostart: boolean;
  /** Where the ROM enters it. */
  entry: number;
}

export function readCartridge(path: string, files: FileSystem): Cartridge {
  const bytes = readInput('cartridge', path, files);
  if (bytes.length === 0 || bytes.length > ROM_SIZE) {
    throw new InputError(
      `the cartridge ${path} has ${bytes.length} bytes; one with no bank switching has 1 to ${ROM_SIZE}`,
    );
  }
  return cartridgeOf(bytes);
}

/** A program is a cartridge if it has bytes at $C000 and none below. */
export function asCartridge(image: ProgramImage): Cartridge | undefined {
  if (extentOf(image)?.start !== CARTRIDGE_START) return undefined;
  const rom = new Uint8Array(ROM_SIZE).fill(0xff);
  rom.set(asOneSegment(image, 0xff).bytes);
  return cartridgeOf(rom);
}

function cartridgeOf(bytes: Uint8Array): Cartridge {
  return { bytes, autostart: !isMarked(bytes), entry: cartridgeEntry(bytes) };
}
