// Disk Extended Color BASIC's binary: blocks with a five-byte header of type, length and address.
// Type $00 is followed by its data. Type $FF ends the file, and its address is the entry point.
import { hex16, hex8 } from '../base/hex';
import { inPieces, joinBytes, wordAt, wordBytes } from './bytes';
import { corrupt, isIntact } from './corrupt';
import { imageOf, type ProgramImage, type Segment, statedEntry } from './program-image';

const FORMAT = 'DECB binary';
const DATA_BLOCK = 0x00;
const END_BLOCK = 0xff;
const HEADER_BYTES = 5;
const LONGEST_BLOCK = 0xffff;

function header(type: number, length: number, address: number): number[] {
  return [type, ...wordBytes(length), ...wordBytes(address)];
}

export function writeDecb(image: ProgramImage): Uint8Array {
  const blocks = image.segments.flatMap(({ address, bytes }) =>
    inPieces(bytes, LONGEST_BLOCK).flatMap((data, index) => [
      header(DATA_BLOCK, data.length, address + index * LONGEST_BLOCK),
      data,
    ]),
  );
  return joinBytes([...blocks, header(END_BLOCK, 0, statedEntry(image))]);
}

/** Ignores what follows the end block, as files taken off a disk are padded to a whole sector. */
export function readDecb(bytes: Uint8Array): ProgramImage {
  const segments: Segment[] = [];
  for (let offset = 0; ;) {
    if (offset === bytes.length) throw corrupt(FORMAT, offset, 'the file ends with no end block');
    const type = bytes[offset];
    if (type !== DATA_BLOCK && type !== END_BLOCK)
      throw corrupt(FORMAT, offset, `a block begins with $00 or $FF, not ${hex8(type)}`);
    const start = offset + HEADER_BYTES;
    if (start > bytes.length) throw corrupt(FORMAT, offset, "the file ends inside a block's header");
    const [length, address] = [wordAt(bytes, offset + 1), wordAt(bytes, offset + 3)];
    if (type === END_BLOCK) return imageOf(segments, address);
    if (start + length > bytes.length)
      throw corrupt(FORMAT, offset, `the block has ${length} bytes, but only ${bytes.length - start} remain`);
    if (address + length > 0x10000)
      throw corrupt(FORMAT, offset, `the block's ${length} bytes at ${hex16(address)} run past $FFFF`);
    if (length > 0) segments.push({ address, bytes: Uint8Array.from(bytes.subarray(start, start + length)) });
    offset = start + length;
  }
}

export function beginsLikeDecb(bytes: Uint8Array): boolean {
  return bytes[0] === DATA_BLOCK;
}

/** Whether this is a whole DECB binary that loads something. */
export function isDecb(bytes: Uint8Array): boolean {
  return isIntact(() => readDecb(bytes)) && readDecb(bytes).segments.length > 0;
}
