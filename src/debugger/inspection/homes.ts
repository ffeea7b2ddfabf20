/** The memory that a variable lives in, which the CPU's map may hide. */
import { hex16 } from '../../base/hex';
import { InputError } from '../../base/input-error';
import type { Location, OwnMemory } from '../../machine/location';
import type { Machine } from '../../machine/machine';
import { CARTRIDGE_START, IO_START, ROM_START } from '../../machine/memory';

/**
 * `loaded` and `reserved` are the machine's RAM too, but give way to a board that lies over it: always for what is
 * only reserved, which may be meant for either, and for what was loaded if it went to the board.
 */
export type Home = 'ram' | 'loaded' | 'reserved' | 'rom' | 'cartridge';

/** With no home, it is whatever the CPU sees. */
export interface Place {
  address: number;
  home?: Home;
}

/** The name of the address space, and the prefix of an address in it. */
export const RAM = 'ram';

/** How much of a cartridge's start tells that it has been copied. Some of that may be variables. */
const SAMPLE = { length: 16, alike: 12 };

/** None where it is whatever the CPU sees. Throws InputError past the end of `ram`. */
export function locate(
  machine: Machine,
  { address, home }: Place,
): (Location & { memory: OwnMemory }) | undefined {
  const { bus, memory } = machine.mainboard;
  const inRam = { memory: RAM, offset: address } as const;
  switch (home) {
    case undefined:
      return undefined;
    case 'ram':
      if (address < memory.ram.length) return inRam;
      throw new InputError(`a ${machine.model.title}'s RAM ends at ${hex16(memory.ram.length - 1)}`);
    case 'loaded':
    case 'reserved': {
      const onBoard = bus.isOverlaid(address) && (home === 'reserved' || memory.unwritten[address]);
      return onBoard || address >= Math.min(memory.ram.length, IO_START) ? undefined : inRam;
    }
    case 'rom':
      return address >= ROM_START && address < CARTRIDGE_START
        ? { memory: home, offset: address - ROM_START }
        : undefined;
    case 'cartridge':
      if (address < CARTRIDGE_START || address >= IO_START || runsFromCopy(machine)) return undefined;
      return { memory: home, offset: address - CARTRIDGE_START };
  }
}

/** A cartridge that has moved itself to the RAM behind it keeps its variables there. */
function runsFromCopy({ mainboard: { sam, memory } }: Machine): boolean {
  if (!sam.isRam(CARTRIDGE_START)) return false;
  let alike = 0;
  for (let offset = 0; offset < SAMPLE.length; offset++) {
    const copy = memory.locateRam(CARTRIDGE_START + offset);
    if (!memory.unwritten[copy] && memory.ram[copy] === memory.bytes[memory.indexOf('cartridge', offset)])
      alike++;
  }
  return alike >= SAMPLE.alike;
}

export function beyond({ address, home }: Place, bytes: number): Place {
  return { address: (address + bytes) & 0xffff, home };
}

/** `size` bytes, the high one first. */
export function peekAt(machine: Machine, place: Place, size = 1): number {
  const { memory } = machine.mainboard;
  let value = 0;
  for (let index = 0; index < size; index++) {
    const byte = beyond(place, index);
    const at = locate(machine, byte);
    value =
      value * 256 + (at ? memory.bytes[memory.indexOf(at.memory, at.offset)] : machine.peek(byte.address));
  }
  return value;
}

/** Whether the CPU would reach a place now, at one of its own addresses. */
export function isReachedAt(machine: Machine, place: Place, address: number): boolean {
  const wanted = locate(machine, place);
  if (!wanted) return address === place.address;
  const reached = machine.mainboard.bus.locationOf(address);
  return reached?.memory === wanted.memory && reached.offset === wanted.offset;
}

/** The name of an address space in which these bytes are at their own addresses now. None for a hidden ROM. */
export function spaceShowing(machine: Machine, place: Place, length = 1): string | undefined {
  const ends = [beyond(place, 0), beyond(place, length - 1)];
  if (place.home !== RAM && ends.every((end) => isReachedAt(machine, end, end.address))) return '';
  return locate(machine, ends[0])?.memory === RAM ? RAM : undefined;
}
