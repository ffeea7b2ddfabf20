import type { Machine } from './machine';
import { CARTRIDGE_START, IO_START, ROM_START } from './memory';

/** Two stretches are compared: one mostly after the address and one mostly before, for the edges of a patch. */
const WINDOWS = [
  { before: 4, after: 12 },
  { before: 11, after: 5 },
] as const;
/** A copy is made in order to be patched, so a stretch with this many telling bytes may lack a quarter. */
const TELLING_BYTES_FOR_PATCHED = 8;

/** Whether the RAM at an address holds the system ROM's bytes. A Dragon 64's second ROM runs at $C000. */
export function holdsRom(machine: Machine, address: number): 'exactly' | 'patched' | undefined {
  const { system, second } = machine.config.roms;
  const [rom, start] = address < CARTRIDGE_START ? [system, ROM_START] : [second, CARTRIDGE_START];
  if (!rom || address < start || address >= IO_START) return undefined;
  let found: 'patched' | undefined;
  for (const { before, after } of WINDOWS) {
    let [telling, lacking, differs] = [0, 0, false];
    const end = Math.min(address - start + after, rom.length);
    for (let offset = Math.max(0, address - start - before); offset < end; offset++) {
      const same = machine.peek(start + offset) === rom[offset];
      differs ||= !same;
      // Padding is like any empty memory.
      if (rom[offset] === rom[offset - 1]) continue;
      telling++;
      if (!same) lacking++;
    }
    if (telling > 1 && !differs) return 'exactly';
    if (telling >= TELLING_BYTES_FOR_PATCHED && 4 * lacking <= telling) found = 'patched';
  }
  return found;
}
