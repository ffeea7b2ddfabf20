/** One table for `RunLimits.traps` out of several. It is written into `all`, if that is given. */
export function mergeTraps(
  tables: readonly (Uint8Array | undefined)[],
  all: Uint8Array = new Uint8Array(0x10000),
): Uint8Array {
  all.fill(0);
  for (const table of tables) {
    if (table) for (let address = 0; address < all.length; address++) all[address] |= table[address];
  }
  return all;
}
