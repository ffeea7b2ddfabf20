/** A VDK disk image: "dk", a header that gives its own length (low byte first) and the geometry, then sectors. */
import { asciiBytes, asciiText } from './bytes';
import { corrupt } from './corrupt';
import { Disk, TRACK_BYTES } from './disk';
import { readDiskFiles } from './disk-files';
import { DRAGONDOS_TRACKS, writeDragonDosDisk } from './dragondos-disk';
import type { ProgramImage } from './program-image';
import type { StoredFile } from './stored-file';

const FORMAT = 'VDK image';
const SIGNATURE = 'dk';
const SHORTEST_HEADER = 12;
const VERSION = 0x10;
const FIELD = { length: 2, cylinders: 8, sides: 9, compression: 11 };
const COMPRESSION_BITS = 0x07;

export function writeVdk(image: ProgramImage, name: string): Uint8Array {
  const bytes = new Uint8Array(SHORTEST_HEADER + DRAGONDOS_TRACKS * TRACK_BYTES);
  bytes.set([...asciiBytes(SIGNATURE), SHORTEST_HEADER, 0, VERSION, VERSION]);
  bytes.set([DRAGONDOS_TRACKS, 1], FIELD.cylinders);
  writeDragonDosDisk(new Disk(FORMAT, bytes, SHORTEST_HEADER, 1), image, name);
  return bytes;
}

export function beginsLikeVdk(bytes: Uint8Array): boolean {
  return asciiText(bytes.subarray(0, 2)) === SIGNATURE;
}

export function readVdk(bytes: Uint8Array): StoredFile[] {
  if (bytes.length < SHORTEST_HEADER) throw corrupt(FORMAT, bytes.length, 'the image ends inside its header');
  const headerBytes = bytes[FIELD.length] | (bytes[FIELD.length + 1] << 8);
  const [cylinders, sides] = [bytes[FIELD.cylinders], bytes[FIELD.sides]];
  if (headerBytes < SHORTEST_HEADER)
    throw corrupt(FORMAT, FIELD.length, `a header of ${headerBytes} bytes is too short`);
  if (sides !== 1 && sides !== 2) throw corrupt(FORMAT, FIELD.sides, `the header gives ${sides} sides`);
  if (bytes[FIELD.compression] & COMPRESSION_BITS)
    throw corrupt(FORMAT, FIELD.compression, 'it is compressed, and only plain images can be read');
  return readDiskFiles([new Disk(FORMAT, bytes, headerBytes, sides)], cylinders);
}
