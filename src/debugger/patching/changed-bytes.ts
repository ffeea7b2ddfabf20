import { instructionsOf } from '../../assembler/line-instructions';
import { loadedBytes } from '../../formats/program-image';
import { accessSize, writesMemory } from '../../isa/operand-use';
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
  let words: Set<number> | undefined;
  after.forEach((byte, address) => {
    if (byte < 0 || byte === before[address]) return;
    changes.count++;
    const line = edited.placementAt(address);
    const size =
      !line || line.address !== line.loadAddress ? 1 : line.kind === 'code' ? line.length : line.itemSize;
    const start = address - ((address - (line?.address ?? 0)) % size);
    for (let at = start; at < start + size; at++) if (after[at] >= 0) changes.writes.set(at, after[at]);
    if (line?.kind !== 'data' || size > 1) return;
    words ??= wordsStoredBy(edited);
    if (words.has(address) && after[address + 1] >= 0) changes.writes.set(address + 1, after[address + 1]);
    if (words.has(address - 1) && after[address - 1] >= 0)
      changes.writes.set(address - 1, after[address - 1]);
  });
  return changes;
}

/** The addresses that an instruction stores a word to by name, whatever they were declared as. */
function wordsStoredBy({ assembly, uses }: SourceMap): Set<number> {
  const addresses = assembly.placements.flatMap((line) =>
    instructionsOf(assembly, line).flatMap(({ mnemonic, target, instruction }) => {
      if (accessSize(mnemonic) !== 2 || !writesMemory(mnemonic)) return [];
      return instruction?.mode === 'direct' ? uses.inOperand(line).map(({ value }) => value) : (target ?? []);
    }),
  );
  return new Set(addresses);
}
