import { counted } from '../base/counted';
import type { InputError } from '../base/input-error';
import { corrupt } from './corrupt';

export const SECTOR_BYTES = 256;
export const TRACK_SECTORS = 18;
export const TRACK_BYTES = TRACK_SECTORS * SECTOR_BYTES;

/** The sectors in a disk image: cylinder by cylinder, and in each, side by side. */
export class Disk {
  constructor(
    private readonly format: string,
    private readonly image: Uint8Array,
    private readonly headerBytes: number,
    readonly sides: number,
  ) {}

  get size(): number {
    return this.image.length;
  }

  /** The offset in the image of a track's first sector. */
  trackOffset(cylinder: number, side = 0): number {
    return this.headerBytes + (cylinder * this.sides + side) * TRACK_BYTES;
  }

  has(offset: number, length: number): boolean {
    return offset + length <= this.image.length;
  }

  /** A view, through which the image can also be written. */
  bytes(offset: number, length: number): Uint8Array {
    if (!this.has(offset, length))
      throw this.fault(
        this.image.length,
        `the image ends, but the file system uses offset ${offset + length - 1}`,
      );
    return this.image.subarray(offset, offset + length);
  }

  /** How the image differs from a whole disk of at least this many cylinders, for a warning. */
  oddities(cylinders: number): string[] {
    const present = this.image.length - this.headerBytes;
    const stated = cylinders * this.sides * TRACK_BYTES;
    const missing = Math.ceil((stated - present) / SECTOR_BYTES);
    if (missing > 0) return [`the image lacks its last ${missing > 1 ? `${missing} sectors` : 'sector'}`];
    const extra = present % TRACK_BYTES;
    return extra ? [`the image ends ${counted(extra, 'byte')} into a track`] : [];
  }

  fault(offset: number, cause: string): InputError {
    return corrupt(this.format, offset, cause);
  }
}

export function fileName(name: string, extension: string): string {
  return extension ? `${name}.${extension}` : name;
}
