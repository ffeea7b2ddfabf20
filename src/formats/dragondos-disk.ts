/**
 * DragonDOS's file system. Track 20 holds a bitmap of free sectors and the directory, and track 16 a copy.
 * An entry lists extents, each a first sector and a count, and may go on in another entry.
 */
import { asciiBytes, inPieces, joinBytes, nameAt, wordAt, wordBytes } from './bytes';
import { inFileOnDisk, isIntact } from './corrupt';
import { type Disk, fileName, SECTOR_BYTES, TRACK_BYTES, TRACK_SECTORS } from './disk';
import { isDragonDosCode, readDragonDos, writeDragonDos } from './dragondos';
import type { ProgramImage } from './program-image';
import type { StoredFile } from './stored-file';

export const DRAGONDOS_TRACKS = 40;
const DIRECTORY_TRACK = 20;
const COPY_TRACK = 16;
const BITMAP_SECTORS = 2;
/** In the first sector: tracks, sectors a cylinder, and their complements. */
const GEOMETRY = 0xfc;
const ENTRIES = 160;
const ENTRIES_A_SECTOR = 10;
const ENTRY_BYTES = 25;
const FLAG = { deleted: 0x80, continued: 0x20, endOfDirectory: 0x08, continuation: 0x01 };
/** `last` is the next entry where there is one, or else the bytes in the last sector. */
const FIELD = { name: 1, extension: 9, extents: 12, moreExtents: 1, last: 24 };
const EXTENT_BYTES = 3;
const LONGEST_EXTENT = 255;
const FORMATTED = 0xe5;

function entryOffset(disk: Disk, index: number): number {
  const sector = BITMAP_SECTORS + Math.floor(index / ENTRIES_A_SECTOR);
  return disk.trackOffset(DIRECTORY_TRACK) + sector * SECTOR_BYTES + (index % ENTRIES_A_SECTOR) * ENTRY_BYTES;
}

function geometry(disk: Disk): Uint8Array {
  return disk.bytes(disk.trackOffset(DIRECTORY_TRACK) + GEOMETRY, 4);
}

/** A single-sided file system may lie on a double-sided disk. */
function sectorOffset(disk: Disk, sector: number): number {
  const cylinderSectors = geometry(disk)[1];
  return disk.trackOffset(Math.floor(sector / cylinderSectors)) + (sector % cylinderSectors) * SECTOR_BYTES;
}

export function hasDragonDosFiles(disk: Disk): boolean {
  if (!disk.has(entryOffset(disk, 0), ENTRY_BYTES)) return false;
  const [tracks, sectors, notTracks, notSectors] = geometry(disk);
  const fitsDisk = sectors === TRACK_SECTORS || sectors === disk.sides * TRACK_SECTORS;
  return fitsDisk && (tracks ^ notTracks) === 0xff && (sectors ^ notSectors) === 0xff;
}

export function dragonDosTracks(disk: Disk): number {
  return geometry(disk)[0];
}

export function readDragonDosFiles(disk: Disk): StoredFile[] {
  const files: StoredFile[] = [];
  // An image may end inside the directory.
  for (let index = 0; index < ENTRIES && disk.has(entryOffset(disk, index), ENTRY_BYTES); index++) {
    const entry = disk.bytes(entryOffset(disk, index), ENTRY_BYTES);
    if (entry[0] & FLAG.endOfDirectory) break;
    if (entry[0] & (FLAG.deleted | FLAG.continuation)) continue;
    const name = fileName(nameAt(entry, FIELD.name, 8), nameAt(entry, FIELD.extension, 3));
    const read = (): Uint8Array => contents(disk, index, name);
    files.push({
      name,
      // The type is in the file, not the directory, so a damaged file has only its name to go by.
      machineCode: isIntact(read) ? isDragonDosCode(read()) : name.endsWith('.BIN'),
      load() {
        const bytes = read();
        return { image: inFileOnDisk(name, () => readDragonDos(bytes)) };
      },
    });
  }
  return files;
}

function contents(disk: Disk, first: number, name: string): Uint8Array {
  const sectors: Uint8Array[] = [];
  const seen = new Set<number>();
  for (let index = first; ;) {
    seen.add(index);
    const offset = entryOffset(disk, index);
    const entry = disk.bytes(offset, ENTRY_BYTES);
    const extents = index === first ? FIELD.extents : FIELD.moreExtents;
    for (let at = extents; at + EXTENT_BYTES <= FIELD.last; at += EXTENT_BYTES) {
      for (let sector = wordAt(entry, at), left = entry[at + 2]; left > 0; sector++, left--) {
        if (!disk.has(sectorOffset(disk, sector), SECTOR_BYTES))
          throw disk.fault(offset + at, `${name} goes on in sector ${sector}, which is not in the image`);
        sectors.push(disk.bytes(sectorOffset(disk, sector), SECTOR_BYTES));
      }
    }
    const last = entry[FIELD.last];
    if (!(entry[0] & FLAG.continued))
      return joinBytes(sectors).subarray(0, last ? last - SECTOR_BYTES : undefined);
    if (last >= ENTRIES)
      throw disk.fault(offset + FIELD.last, `${name} goes on in entry ${last}, past the last`);
    if (seen.has(last)) throw disk.fault(offset + FIELD.last, `the entries of ${name} form a loop`);
    index = last;
  }
}

/** Formats a single-sided disk, and saves NAME.BIN on it. The longest binary fits below track 16. */
export function writeDragonDosDisk(disk: Disk, image: ProgramImage, name: string): void {
  const file = writeDragonDos(image);
  const fileSectors = Math.ceil(file.length / SECTOR_BYTES);
  // A disk boots if its first track has "OS" in the third sector, so the file starts on the next.
  const firstSector = TRACK_SECTORS;
  disk
    .bytes(disk.trackOffset(0), DRAGONDOS_TRACKS * TRACK_BYTES)
    .fill(FORMATTED)
    .set(file, TRACK_BYTES);

  const directory = disk.bytes(disk.trackOffset(DIRECTORY_TRACK), TRACK_BYTES).fill(0);
  for (let sector = 0; sector < DRAGONDOS_TRACKS * TRACK_SECTORS; sector++) {
    const reserved = [DIRECTORY_TRACK, COPY_TRACK].includes(Math.floor(sector / TRACK_SECTORS));
    const inFile = sector >= firstSector && sector < firstSector + fileSectors;
    if (!reserved && !inFile) directory[sector >> 3] |= 1 << (sector & 7);
  }
  geometry(disk).set([DRAGONDOS_TRACKS, TRACK_SECTORS, ~DRAGONDOS_TRACKS, ~TRACK_SECTORS]);
  for (let index = 1; index < ENTRIES; index++)
    disk.bytes(entryOffset(disk, index), 1)[0] = FLAG.deleted | FLAG.endOfDirectory | FLAG.continuation;

  const extents = inPieces(file, LONGEST_EXTENT * SECTOR_BYTES).flatMap(({ length }, index) => [
    ...wordBytes(firstSector + index * LONGEST_EXTENT),
    Math.ceil(length / SECTOR_BYTES),
  ]);
  const entry = disk.bytes(entryOffset(disk, 0), ENTRY_BYTES);
  entry.set([...asciiBytes(`${name.padEnd(8, '\0')}BIN`), ...extents], FIELD.name);
  entry[FIELD.last] = file.length % SECTOR_BYTES;
  disk.bytes(disk.trackOffset(COPY_TRACK), TRACK_BYTES).set(directory);
}
