function inFours({ buffer, byteOffset, length }: Uint8Array): Int32Array {
  return new Int32Array(buffer, byteOffset, length / 4);
}

/** One table for `RunLimits.traps` out of several. It is written into `all`, if that is given. */
export function mergeTraps(
  tables: readonly (Uint8Array | undefined)[],
  all: Uint8Array = new Uint8Array(0x10000),
): Uint8Array {
  all.fill(0);
  const merged = inFours(all);
  for (const table of tables) {
    const entries = table ? inFours(table) : [];
    for (let at = 0; at < entries.length; at++) merged[at] |= entries[at];
  }
  return all;
}
