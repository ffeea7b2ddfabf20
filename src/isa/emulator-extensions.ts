/** What lwasm's pragma emuext assembles, for emulators alone. On the chip both are undocumented software interrupts. */

export const BREAK = 0x113e;
export const LOG = 0x103e;

export function isExtension(opcode: number): boolean {
  return opcode === BREAK || opcode === LOG;
}
