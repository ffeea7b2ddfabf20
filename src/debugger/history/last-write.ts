import type { BusWatcher } from '../../machine/watchers';
import type { Sources } from '../source/sources';
import { type Culprit, culprit } from './culprit';
import type { Player } from './player';
import { type Search, searchBack } from './search-back';

export interface Write extends Culprit {
  /** When the instruction began. */
  cycles: number;
  frames: number;
}

/** Makes what looks out for the writes. It calls `wrote` during each instruction that makes one, or just after. */
export type WriteSpotter = (wrote: () => void) => Search<never> & { watcher: BusWatcher };

interface Sighting {
  address: number;
  cycles: number;
  frames: number;
}

/** Searches back from a cycle. Yields after each stretch of history, when the spare may be put to other uses. */
export function* lastWrite(
  spare: Player,
  sources: Sources,
  from: number,
  spotter: WriteSpotter,
): Generator<void, Write | undefined> {
  const { machine, history } = spare;
  const { bus } = machine.mainboard;
  const seen: { last?: Sighting } = {};
  const { watcher, ...search } = spotter(() => {
    seen.last = { address: machine.cpu.instructionAddress, cycles: machine.cycles, frames: machine.frames };
  });

  const stretches = searchBack(spare, from, search);
  // A new future may be started meanwhile, and the spare must never run past the end of history.
  for (let reached = from; reached <= history.end.cycles;) {
    bus.watch(watcher);
    const { done, value } = stretches.next();
    bus.unwatch(watcher);
    if (seen.last) return fromItsStart(spare, sources, seen.last);
    if (done) break;
    reached = value;
    yield;
  }
  return undefined;
}

function fromItsStart(spare: Player, sources: Sources, { address, cycles, frames }: Sighting): Write {
  const traps = new Uint8Array(0x10000);
  traps[address] = 1;
  const atTrap = (): Culprit => culprit(address, spare, sources);
  const { done, value } = searchBack(spare, cycles, { traps, atTrap }).next();
  return done && value ? { ...value.found, cycles: value.cycles, frames } : { ...atTrap(), cycles, frames };
}
