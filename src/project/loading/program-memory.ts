import type { Assembly } from '../../assembler/assembly';
import type { ProgramImage } from '../../formats/program-image';

/** The memory that a program brings with it, and what else its source lays claim to. */
export class ProgramMemory {
  /** The bytes that it loads, or -1. */
  private readonly loaded = new Int16Array(0x10000).fill(-1);
  /** 1 where it loads, and where its source reserves bytes or has them run. */
  readonly claimed = new Uint8Array(0x10000);

  constructor({ segments }: ProgramImage, assembly?: Assembly) {
    for (const { address, bytes } of segments) {
      this.loaded.set(bytes.subarray(0, 0x10000 - address), address);
      this.claimed.fill(1, address, address + bytes.length);
    }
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
