import { lastWrite, type Write } from '../history/last-write';
import type { Player } from '../history/player';
import type { Sources } from '../source/sources';
import { videoMemory } from './video-memory';

export interface WriteSought {
  display: string;
  offset: number;
  /** The search goes back from this cycle. */
  cycles: number;
  /** Writes at or after this tick came too late to count. */
  beforeTick: number;
}

export interface PixelWrite extends Write {
  value: number;
}

/** The last write to a byte of video memory. */
export function* pixelWrite(
  spare: Player,
  sources: Sources,
  sought: WriteSought,
): Generator<void, PixelWrite | undefined> {
  const { machine } = spare;
  const memory = videoMemory(machine, sought.display);
  let value = 0;
  const write = yield* lastWrite(spare, sources, sought.cycles, (wrote) => ({
    watcher: {
      writePages: memory.pagesOf(sought.offset),
      write(address, written) {
        if (machine.clock.ticks >= sought.beforeTick || memory.offsetAt(address) !== sought.offset) return;
        value = written;
        wrote();
      },
    },
  }));
  return write && { ...write, value };
}
