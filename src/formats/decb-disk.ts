/**
 * Disk Extended Color BASIC's file system. Track 17 holds the table of granules and the directory, and every other
 * track two granules. A granule's byte in the table is the file's next, or $C0 plus the sectors used in its last.
 */
import { hex8 } from '../base/hex';
import { InputError } from '../base/input-error';
import { asciiBytes, inPieces, joinBytes, nameAt, wordAt, wordBytes } from './bytes';
import { inFileOnDisk } from './corrupt';
import { readDecb, writeDecb } from './decb';
import { type Disk, fileName, SECTOR_BYTES, TRACK_BYTES } from './disk';
import type { ProgramImage } from './program-image';
import type { StoredFile } from './stored-file';

export const DECB_TRACKS = 35;
const DIRECTORY_TRACK = 17;
const GRANULES = 68;
const GRANULE_SECTORS = 9;
const GRANULE_BYTES = GRANULE_SECTORS * SECTOR_BYTES;
const LAST_GRANULE = 0xc0;
const FREE = 0xff;
const ENTRIES = 72;
const ENTRY_BYTES = 32;
const FIELD = { extension: 8, type: 11, granule: 13, lastSectorBytes: 14 };
const DELETED = 0x00;
const NEVER_USED = 0xff;
const MACHINE_CODE = 2;
const LAST_TYPE = 3;

function tableOffset(disk: Disk): number {
  return disk.trackOffset(DIRECTORY_TRACK) + SECTOR_BYTES;
}

function entryOffset(disk: Disk, index: number): number {
  return tableOffset(disk) + SECTOR_BYTES + index * ENTRY_BYTES;
}

function granuleOffset(disk: Disk, granule: number): number {
  const track = granule >> 1;
  return disk.trackOffset(track < DIRECTORY_TRACK ? track : track + 1) + (granule & 1) * GRANULE_BYTES;
}

/** It has no signature, so most of the table must make sense, which leaves room to name a damaged byte. */
export function hasDecbFiles(disk: Disk): boolean {
  if (!disk.has(entryOffset(disk, 0), ENTRY_BYTES)) return false;
  const table = disk.bytes(tableOffset(disk), GRANULES);
  return table.filter(isLink).length > GRANULES / 2 && table.some((next) => next >= LAST_GRANULE);
}

/** Noise would pass for a damaged table, but not for a perfect one that has a file's first granule in use. */
export function surelyHasDecbFiles(disk: Disk): boolean {
  if (!hasDecbFiles(disk)) return false;
  const table = disk.bytes(tableOffset(disk), SECTOR_BYTES);
  const isInUse = (entry: Uint8Array): boolean =>
    entry[FIELD.type] <= LAST_TYPE && table[entry[FIELD.granule]] !== FREE;
  return (
    table.subarray(0, GRANULES).every(isLink) &&
    liveEntries(disk).some((offset) => isInUse(disk.bytes(offset, ENTRY_BYTES)))
  );
}

function isLink(next: number): boolean {
  return next <= LAST_GRANULE + GRANULE_SECTORS || next === FREE;
}

/** An image may end inside the directory. */
function liveEntries(disk: Disk): number[] {
  const offsets: number[] = [];
  for (let index = 0; index < ENTRIES && disk.has(entryOffset(disk, index), ENTRY_BYTES); index++) {
    const [first] = disk.bytes(entryOffset(disk, index), 1);
    if (first === NEVER_USED) break;
    if (first !== DELETED) offsets.push(entryOffset(disk, index));
  }
  return offsets;
}

export function readDecbFiles(disk: Disk): StoredFile[] {
  const files: StoredFile[] = [];
  for (const offset of liveEntries(disk)) {
    const entry = disk.bytes(offset, ENTRY_BYTES);
    const name = fileName(nameAt(entry, 0, 8), nameAt(entry, FIELD.extension, 3));
    const machineCode = entry[FIELD.type] === MACHINE_CODE;
    // Some disks draw a picture in the directory.
    if (!machineCode && !/^[^?]+$/.test(name)) continue;
    files.push({
      name,
      machineCode,
      load() {
        const bytes = contents(disk, offset, name);
        return { image: inFileOnDisk(name, () => readDecb(bytes)) };
      },
    });
  }
  return files;
}

function contents(disk: Disk, entry: number, name: string): Uint8Array {
  const lastSectorBytes = wordAt(disk.bytes(entry, ENTRY_BYTES), FIELD.lastSectorBytes);
  if (lastSectorBytes > SECTOR_BYTES)
    throw disk.fault(entry + FIELD.lastSectorBytes, `${name} claims ${lastSectorBytes} bytes in one sector`);
  const parts: Uint8Array[] = [];
  const seen = new Set<number>();
  for (let link = entry + FIELD.granule; ;) {
    const [granule] = disk.bytes(link, 1);
    if (granule >= LAST_GRANULE || !disk.has(granuleOffset(disk, granule), SECTOR_BYTES))
      throw disk.fault(link, `${name} goes on in granule ${hex8(granule)}, which is not in the image`);
    if (seen.has(granule)) throw disk.fault(link, `the granules of ${name} form a loop`);
    seen.add(granule);
    link = tableOffset(disk) + granule;
    const sectors = disk.bytes(link, 1)[0] - LAST_GRANULE;
    if (sectors >= 0 && sectors <= GRANULE_SECTORS) {
      const length = Math.max(0, (sectors - 1) * SECTOR_BYTES + (lastSectorBytes || SECTOR_BYTES));
      return joinBytes([...parts, disk.bytes(granuleOffset(disk, granule), length)]);
    }
    parts.push(disk.bytes(granuleOffset(disk, granule), GRANULE_BYTES));
  }
}

/** Formats a disk, and saves NAME.BIN on it. */
export function writeDecbDisk(disk: Disk, image: ProgramImage, name: string): void {
  disk.bytes(disk.trackOffset(0), DECB_TRACKS * TRACK_BYTES).fill(FREE);
  const table = disk.bytes(tableOffset(disk), SECTOR_BYTES).fill(0, GRANULES);
  const file = writeDecb(image);
  const pieces = inPieces(file, GRANULE_BYTES);
  if (pieces.length > GRANULES)
    throw new InputError(`the program's ${file.length} bytes do not fit on a disk`);
  // Like DECB, this starts beside the directory.
  const granuleFor = (index: number): number => (2 * DIRECTORY_TRACK + index) % GRANULES;
  pieces.forEach((piece, index) => {
    disk.bytes(granuleOffset(disk, granuleFor(index)), piece.length).set(piece);
    table[granuleFor(index)] =
      index + 1 < pieces.length
        ? granuleFor(index + 1)
        : LAST_GRANULE + Math.ceil(piece.length / SECTOR_BYTES);
  });
  const lastSectorBytes = wordBytes(file.length % SECTOR_BYTES || SECTOR_BYTES);
  disk
    .bytes(entryOffset(disk, 0), ENTRY_BYTES)
    .fill(0)
    .set([...asciiBytes(`${name.padEnd(8)}BIN`), MACHINE_CODE, 0, granuleFor(0), ...lastSectorBytes]);
}
