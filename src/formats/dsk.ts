/**
 * A JVC disk image: sectors, after a header as long as the file's size modulo 256. That is usually empty, and
 * otherwise gives sectors a track, sides, a size code, the first sector's number and an attribute flag.
 */
import type { InputError } from '../base/input-error';
import { corrupt } from './corrupt';
import { isDecb } from './decb';
import { DECB_TRACKS, hasDecbFiles, writeDecbDisk } from './decb-disk';
import { Disk, SECTOR_BYTES, TRACK_BYTES, TRACK_SECTORS } from './disk';
import { readDiskFiles, surelyHasFiles } from './disk-files';
import type { ProgramImage } from './program-image';
import type { StoredFile } from './stored-file';

const FORMAT = 'DSK image';
const FULL_HEADER_BYTES = 5;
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
  if (!isDecb(bytes) || hasDskDirectory(bytes)) return true;
  return bytes.length % TRACK_BYTES === 0 && hasDecbFiles(new Disk(FORMAT, bytes, 0, 1));
}

export function hasDskDirectory(bytes: Uint8Array): boolean {
  return readings(bytes).some(surelyHasFiles);
}

export function readDsk(bytes: Uint8Array): StoredFile[] {
  const header = bytes.subarray(0, bytes.length % SECTOR_BYTES);
  const fault = headerFault(header);
  const isWholeTracks = (bytes.length - header.length) % TRACK_BYTES === 0;
  if (fault && isWholeTracks && !hasDskDirectory(bytes)) throw fault;
  return readDiskFiles(readings(bytes));
}

/** If the image is cut inside a sector or has bytes added, its size does not give the header's length. */
function readings(bytes: Uint8Array): Disk[] {
  const lengths = new Set([bytes.length % SECTOR_BYTES, ...Array(FULL_HEADER_BYTES + 1).keys()]);
  return [...lengths].flatMap((length) => {
    const header = bytes.subarray(0, length);
    if (headerFault(header)) return [];
    // With no header to say so, only its directory shows that a disk has two sides.
    return (length > 1 ? [header[1]] : [1, 2]).map((sides) => new Disk(FORMAT, bytes, length, sides));
  });
}

function headerFault(header: Uint8Array): InputError | undefined {
  const [sectors = TRACK_SECTORS, sides = 1, sizeCode = SIZE_CODE_256, , attributes = 0] = [...header] as (
    number | undefined
  )[];
  if (sectors !== TRACK_SECTORS)
    return corrupt(FORMAT, 0, `the header gives ${sectors} sectors a track, not 18`);
  if (sides !== 1 && sides !== 2) return corrupt(FORMAT, 1, `the header gives ${sides} sides`);
  if (sizeCode !== SIZE_CODE_256) return corrupt(FORMAT, 2, 'the sectors are not of 256 bytes');
  return attributes ? corrupt(FORMAT, 4, 'the sectors have attribute bytes') : undefined;
}
