/** Either kind of image may hold either file system. */
import { hasDecbFiles, readDecbFiles } from './decb-disk';
import type { Disk } from './disk';
import { hasDragonDosFiles, readDragonDosFiles } from './dragondos-disk';
import type { StoredFile } from './stored-file';

/** `readings` are the ways in which the image could be laid out, the likeliest first. */
export function readDiskFiles(readings: Disk[]): StoredFile[] {
  const dragon = readings.find(hasDragonDosFiles);
  if (dragon) return readDragonDosFiles(dragon);
  const [disk] = readings;
  if (hasDecbFiles(disk)) return readDecbFiles(disk);
  throw disk.fault(
    disk.trackOffset(17),
    'there is no DECB directory here, on track 17, and no DragonDOS directory on track 20',
  );
}
