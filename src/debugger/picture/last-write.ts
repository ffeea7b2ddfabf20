import type { BusWatcher } from '../../machine/watchers';
import type { Player } from '../history/player';
import { searchBack } from '../history/search-back';
import type { Sources } from '../source/sources';
import { type Culprit, culprit } from './culprit';
import { videoMemory } from './video-memory';

export interface WriteSought {
  display: string;
  offset: number;
  /** The search goes back from this cycle. */
  cycles: number;
  /** Writes at or after this tick came too late to count. */
  beforeTick: number;
}

export interface Write extends Culprit {
  value: number;
  /** When the instruction began. */
  cycles: number;
  frames: number;
}

/** Yields after each stretch of history, when the spare may be put to other uses. */
export function* lastWrite(
  spare: Player,
  sources: Sources,
  sought: WriteSought,
): Generator<void, Write | undefined> {
  const { machine, history } = spare;
  const { bus } = machine.mainboard;
  const memory = videoMemory(machine, sought.display);
  const writes: { last?: Write } = {};
  const watcher: BusWatcher = {
    writePages: memory.pagesOf(sought.offset),
    write(address, value) {
      if (machine.clock.ticks >= sought.beforeTick || memory.offsetAt(address) !== sought.offset) return;
      const { cycles, frames, cpu } = machine;
      writes.last = { ...culprit(cpu.instructionAddress, spare, sources), value, cycles, frames };
    },
  };

  const stretches = searchBack(spare, sought.cycles, {});
  // A new future may be started meanwhile, and the spare must never run past the end of history.
  for (let reached = sought.cycles; reached <= history.end.cycles;) {
    bus.watch(watcher);
    const { done, value } = stretches.next();
    bus.unwatch(watcher);
    if (writes.last) return { ...writes.last, cycles: instructionStart(spare, writes.last) };
    if (done) break;
    reached = value;
    yield;
  }
  return undefined;
}

function instructionStart(spare: Player, { by, cycles }: Write): number {
  const traps = new Uint8Array(0x10000);
  traps[by.address] = 1;
  const { done, value } = searchBack(spare, cycles, { traps, atTrap: () => true }).next();
  return done && value ? value.cycles : cycles;
}
