/**
 * A JVC disk image: sectors, after a header as long as the file's size modulo 256. That is usually empty, and
 * otherwise gives sectors a track, sides, a size code, the first sector's number and an attribute flag.
 */
import { corrupt } from './corrupt';
import { isDecb } from './decb';
import { DECB_TRACKS, hasDecbFiles, writeDecbDisk } from './decb-disk';
import { Disk, SECTOR_BYTES, TRACK_BYTES, TRACK_SECTORS } from './disk';
import { readDiskFiles } from './disk-files';
import type { ProgramImage } from './program-image';
import type { StoredFile } from './stored-file';

const FORMAT = 'DSK image';
const SIZE_CODE_256 = 1;
/** What formatting leaves in a sector. */
const BLANKS = [0xff, 0xe5];

export function writeDsk(image: ProgramImage, name: string): Uint8Array {
  const bytes = new Uint8Array(DECB_TRACKS * TRACK_BYTES);
  writeDecbDisk(new Disk(FORMAT, bytes, 0, 1), image, name);
  return bytes;
}

/** Larger than memory, or opening with a blank track. The first track may also hold the start of a binary. */
export function looksLikeDsk(bytes: Uint8Array): boolean {
  if (bytes.length <= 0x10000) {
    const opening = bytes.subarray(0, TRACK_BYTES);
    return opening.length >= SECTOR_BYTES && BLANKS.some((blank) => opening.every((byte) => byte === blank));
  }
  return !isDecb(bytes) || hasDecbFiles(new Disk(FORMAT, bytes, 0, 1));
}

export function readDsk(bytes: Uint8Array): StoredFile[] {
  const header = bytes.subarray(0, bytes.length % SECTOR_BYTES);
  const [sectors = TRACK_SECTORS, sides = 1, sizeCode = SIZE_CODE_256, , attributes = 0] = [...header] as (
    number | undefined
  )[];
  if ((bytes.length - header.length) % TRACK_BYTES || sectors !== TRACK_SECTORS)
    throw corrupt(FORMAT, bytes.length, 'the image ends inside a track, or its tracks are not of 18 sectors');
  if (sides !== 1 && sides !== 2) throw corrupt(FORMAT, 1, `the header gives ${sides} sides`);
  if (sizeCode !== SIZE_CODE_256) throw corrupt(FORMAT, 2, 'the sectors are not of 256 bytes');
  if (attributes) throw corrupt(FORMAT, 4, 'the sectors have attribute bytes');
  // With no header to say so, only its directory shows that a disk has two sides.
  const possibleSides = header.length > 1 ? [sides] : [1, 2];
  return readDiskFiles(possibleSides.map((count) => new Disk(FORMAT, bytes, header.length, count)));
}
