// Disk Extended Color BASIC's binary: blocks with a five-byte header of type, length and address.
// Type $00 is followed by its data. Type $FF ends the file, and its address is the entry point.
import { hex16, hex8 } from '../base/hex';
import { InputError } from '../base/input-error';
import type { ProgramImage, Segment } from './program-image';

const dataBlock = 0x00;
const endBlock = 0xff;
const headerSize = 5;
const longestBlock = 0xffff;

function header(type: number, length: number, address: number): Uint8Array {
  return Uint8Array.of(type, length >> 8, length, address >> 8, address);
}

export function writeDecb(image: ProgramImage): Uint8Array {
  const parts: Uint8Array[] = [];
  for (const { address, bytes } of image.segments) {
    for (let offset = 0; offset < bytes.length; offset += longestBlock) {
      const data = bytes.subarray(offset, offset + longestBlock);
      parts.push(header(dataBlock, data.length, address + offset), data);
    }
  }
  parts.push(header(endBlock, 0, image.entry ?? image.defaultEntry ?? 0));
  const file = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    file.set(part, offset);
    offset += part.length;
  }
  return file;
}

function corrupt(offset: number, cause: string): InputError {
  return new InputError(`Bad DECB binary at offset ${offset}: ${cause}. Build or copy the file again.`);
}

/** Ignores what follows the end block, as files taken off a disk are padded to a whole sector. */
export function readDecb(bytes: Uint8Array): ProgramImage {
  const segments: Segment[] = [];
  for (let offset = 0; ;) {
    if (offset === bytes.length) throw corrupt(offset, 'the file ends with no end block');
    const type = bytes[offset];
    if (type !== dataBlock && type !== endBlock) {
      throw corrupt(offset, `a block begins with $00 or $FF, not ${hex8(type)}`);
    }
    const start = offset + headerSize;
    if (start > bytes.length) throw corrupt(offset, "the file ends inside a block's header");
    const length = (bytes[offset + 1] << 8) | bytes[offset + 2];
    const address = (bytes[offset + 3] << 8) | bytes[offset + 4];
    if (type === endBlock) {
      const namesNoEntry = address === 0 && !segments.some((segment) => segment.address === 0);
      return namesNoEntry ? { segments } : { segments, entry: address };
    }
    if (start + length > bytes.length) {
      throw corrupt(offset, `the block has ${length} bytes, but only ${bytes.length - start} remain`);
    }
    if (address + length > 0x10000) {
      throw corrupt(offset, `the block's ${length} bytes at ${hex16(address)} run past $FFFF`);
    }
    if (length > 0) segments.push({ address, bytes: Uint8Array.from(bytes.subarray(start, start + length)) });
    offset = start + length;
  }
}

/** Whether this is a whole DECB binary that loads something. */
export function isDecb(bytes: Uint8Array): boolean {
  try {
    return readDecb(bytes).segments.length > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
