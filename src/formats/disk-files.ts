/** Either kind of image may hold either file system. */
import { isIntact } from './corrupt';
import { DECB_TRACKS, hasDecbFiles, readDecbFiles, surelyHasDecbFiles } from './decb-disk';
import { type Disk, TRACK_BYTES } from './disk';
import { dragonDosTracks, hasDragonDosFiles, readDragonDosFiles } from './dragondos-disk';
import type { StoredFile } from './stored-file';

export function surelyHasFiles(disk: Disk): boolean {
  return hasDragonDosFiles(disk) || surelyHasDecbFiles(disk);
}

/**
 * `readings` are the ways in which the image could be laid out, the likeliest first. `cylinders` is what its header
 * says. An image may end early, as only the sectors of the file that is loaded are needed.
 */
export function readDiskFiles(readings: Disk[], cylinders?: number): StoredFile[] {
  const dragon = readings.find(hasDragonDosFiles);
  if (dragon)
    return noting(dragon.oddities(cylinders ?? dragonDosTracks(dragon)), readDragonDosFiles(dragon));
  const [likeliest] = readings;
  const disk = readings.find(givesDecbProgram) ?? readings.find(surelyHasDecbFiles) ?? likeliest;
  if (hasDecbFiles(disk)) return noting(disk.oddities(cylinders ?? DECB_TRACKS), readDecbFiles(disk));
  if (!disk.has(disk.trackOffset(20), TRACK_BYTES))
    throw disk.fault(disk.size, 'the image ends before any directory');
  throw disk.fault(
    disk.trackOffset(17),
    'there is no DECB directory here, on track 17, and no DragonDOS directory on track 20',
  );
}

/** A reading that is a few bytes out can find a table of granules, but not a whole binary through it. */
function givesDecbProgram(disk: Disk): boolean {
  return (
    hasDecbFiles(disk) && readDecbFiles(disk).some((file) => file.machineCode && isIntact(() => file.load()))
  );
}

function noting(passedOver: string[], files: StoredFile[]): StoredFile[] {
  return files.map((file) => ({ ...file, load: () => ({ ...file.load(), passedOver }) }));
}
