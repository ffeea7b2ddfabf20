/** The nibbles of TFR's and EXG's postbyte. Those below 8 are 16 bits wide. */
export const pairCodes: ReadonlyMap<string, number> = new Map(
  Object.entries({ d: 0, x: 1, y: 2, u: 3, s: 4, pc: 5, a: 8, b: 9, cc: 10, dp: 11 }),
);

/** The register for each bit of a push's or pull's postbyte, from bit 0. Bit 6 is the other stack's pointer. */
export function stackedRegisters(opcode: number): readonly string[] {
  return ['cc', 'a', 'b', 'dp', 'x', 'y', opcode & 2 ? 's' : 'u', 'pc'];
}

/** How many bytes a push or pull moves, at one cycle each. */
export function stackedBytes(postbyte: number): number {
  let bytes = 0;
  for (let bit = 0; bit < 8; bit++) if (postbyte & (1 << bit)) bytes += bit < 4 ? 1 : 2;
  return bytes;
}
