import type { Assembly } from '../../assembler/assembly';
import { loadedBytes, type ProgramImage } from '../../formats/program-image';

/** The memory that a program brings with it, and what else its source lays claim to. */
export class ProgramMemory {
  private readonly loaded: Int16Array;
  /** 1 where it loads, and where its source reserves bytes or has them run. */
  readonly claimed = new Uint8Array(0x10000);

  constructor(image: ProgramImage, assembly?: Assembly) {
    this.loaded = loadedBytes(image);
    for (const { address, bytes } of image.segments) this.claimed.fill(1, address, address + bytes.length);
    for (const { address, length } of assembly?.placements ?? [])
      this.claimed.fill(1, address, address + length);
  }

  byteAt(address: number): number | undefined {
    return this.loads(address) ? this.loaded[address] : undefined;
  }

  /** Whether it loads any of these bytes. */
  loads(address: number, length = 1): boolean {
    return this.loaded.subarray(address, address + length).some((byte) => byte >= 0);
  }
}
