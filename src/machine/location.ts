import type { Board } from '../boards/board';

/** What the machine itself has. A board's memories go by its name and theirs, as `dtda.video`. */
export type OwnMemory = 'ram' | 'rom' | 'rom2' | 'cartridge';

/** A byte of one memory. Which of them an address reaches depends on the SAM's map and on the boards. */
export interface Location {
  readonly memory: OwnMemory | `${string}.${string}`;
  readonly offset: number;
}

export function isSystemRom(location: Location | undefined): boolean {
  return location?.memory === 'rom' || location?.memory === 'rom2';
}

export function locationOn({ display, memories }: Board, address: number): Location | undefined {
  for (const { name, offsetAt } of memories) {
    const offset = offsetAt(address);
    if (offset !== undefined) return { memory: `${display.name}.${name}`, offset };
  }
  return undefined;
}
