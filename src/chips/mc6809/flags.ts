/** The bits of the condition code register. */
export enum Flag {
  /** Carry, or borrow. */
  C = 0x01,
  /** Two's complement overflow. */
  V = 0x02,
  Z = 0x04,
  N = 0x08,
  /** IRQ is masked. */
  I = 0x10,
  /** Half carry, out of bit 3. */
  H = 0x20,
  /** FIRQ is masked. */
  F = 0x40,
  /** The entire state was stacked. */
  E = 0x80,
}

/** How far above S an interrupt's return address lies, given the CC that it stacked. */
export function stackedPcOffset(cc: number): number {
  return cc & Flag.E ? 10 : 1;
}
