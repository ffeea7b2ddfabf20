import { hex16 } from '../base/hex';
import { InputError } from '../base/input-error';
import { asOneSegment, type ProgramImage } from './program-image';

/** Bytes with no header: memory from the lowest address to the highest, with zeros in the gaps. */
export function writeRaw(image: ProgramImage): Uint8Array {
  return image.raw ?? asOneSegment(image).bytes;
}

export function readRaw(bytes: Uint8Array, address: number | undefined): ProgramImage {
  if (address === undefined) {
    throw new InputError(
      'it is not text, and has no header at offset 0 to say where it loads. If it is a raw image, ' +
        'give its load address with the "loadAddress" setting or --load-address ($C000 for a cartridge)',
    );
  }
  if (address + bytes.length > 0x10000)
    throw new InputError(`its ${bytes.length} bytes, loaded at ${hex16(address)}, would run past $FFFF`);
  return { segments: [{ address, bytes: Uint8Array.from(bytes) }], entry: address };
}
