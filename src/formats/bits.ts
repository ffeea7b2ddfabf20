/** Bits in the order that a tape plays them, which is each byte's low bit first. Those past the end read as 0. */
export class Bits {
  constructor(
    private readonly bytes: Uint8Array,
    readonly length = 8 * bytes.length,
  ) {}

  static zeros(length: number): Bits {
    return new Bits(new Uint8Array(Math.ceil(length / 8)), length);
  }

  set(at: number): void {
    this.bytes[at >> 3] |= 1 << (at & 7);
  }

  bitAt(at: number): number {
    return (this.bytes[at >> 3] >> (at & 7)) & 1;
  }

  /** It need not begin on a byte of the file. */
  byteAt(at: number): number {
    return ((this.bytes[at >> 3] | (this.bytes[(at >> 3) + 1] << 8)) >> (at & 7)) & 0xff;
  }

  bytesAt(at: number, count: number): Uint8Array {
    return new Uint8Array(count).map((_, index) => this.byteAt(at + 8 * index));
  }

  /** Where one byte is next followed by another, or -1. */
  findPair(first: number, second: number, from: number, to = this.length): number {
    const { bytes } = this;
    const pair = first | (second << 8);
    for (let at = from; at + 16 <= to;) {
      const index = at >> 3;
      const window = bytes[index] | (bytes[index + 1] << 8) | (bytes[index + 2] << 16);
      for (let shift = at & 7; shift < 8; shift++, at++)
        if (((window >> shift) & 0xffff) === pair && at + 16 <= to) return at;
    }
    return -1;
  }
}
