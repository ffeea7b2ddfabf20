import { loadedBytes } from '../../formats/program-image';
import type { SourceMap } from '../source/source-map';

export interface Changes {
  /** How many bytes differ. */
  count: number;
  /** By address. They make up whole instructions and items, of which the program may have changed the rest. */
  writes: Map<number, number>;
}

export function changesBetween(old: SourceMap, edited: SourceMap): Changes {
  const [before, after] = [loadedBytes(old.assembly.image), loadedBytes(edited.assembly.image)];
  const changes: Changes = { count: 0, writes: new Map() };
  after.forEach((byte, address) => {
    if (byte < 0 || byte === before[address]) return;
    changes.count++;
    const line = edited.placementAt(address);
    const size =
      !line || line.address !== line.loadAddress ? 1 : line.kind === 'code' ? line.length : line.itemSize;
    const start = address - ((address - (line?.address ?? 0)) % size);
    for (let at = start; at < start + size; at++) if (after[at] >= 0) changes.writes.set(at, after[at]);
  });
  return changes;
}
