import type { FileSystem } from '../../assembler/file-system';
import { InputError } from '../../base/input-error';
import type { ProgramImage } from '../../formats/program-image';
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
export function asCartridge({ segments }: ProgramImage): Cartridge | undefined {
  const filled = segments.filter(({ bytes }) => bytes.length);
  if (Math.min(...filled.map(({ address }) => address)) !== CARTRIDGE_START) return undefined;
  const rom = new Uint8Array(ROM_SIZE).fill(0xff);
  for (const { address, bytes } of filled) rom.set(bytes, address - CARTRIDGE_START);
  return cartridgeOf(rom);
}

function cartridgeOf(bytes: Uint8Array): Cartridge {
  const marked = String.fromCharCode(bytes[0], bytes[1]) === 'DK';
  return { bytes, autostart: !marked, entry: CARTRIDGE_START + (marked ? 2 : 0) };
}
