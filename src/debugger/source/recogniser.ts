import type { Placement } from '../../assembler/assembly';
import type { Block, Line } from './block';
import { Copies } from './copies';
import { Likeness, likeness, type Peek } from './likeness';
import { likeliestOverlays } from './overlays';
import type { SourceMap } from './source-map';

/** A line of source, seen in memory. */
export interface Sighting {
  readonly map: SourceMap;
  readonly placement: Placement;
  /** How far it is from the address that it was assembled for. */
  readonly shift: number;
  /** It is an instruction, and its bytes have been changed. */
  readonly altered: boolean;
  /** Other lines that it could equally be. */
  readonly twins: readonly Placement[];
}

type Condition = 'whole' | 'damaged' | 'gone';

/** On each side: the instructions that say whether a line's surroundings are still there. */
const NEIGHBOURS = 3;

/** Data that still has this many of its bytes is itself, however like some code they are. */
const DATA_COMPARED = 4;

function conditionOfData({ placement, block }: Line, address: number, peek: Peek): Condition {
  const end = Math.min(address + DATA_COMPARED, placement.address + placement.length);
  for (let at = address; at < end; at++) if (peek(at) !== block.byteAt(at)) return 'damaged';
  return 'whole';
}

/** Tells which of an assembly's lines some bytes are, from those bytes and the ones around them. */
export class Recogniser {
  private copies?: Copies;
  private preferred?: { block: Block; shift: number };

  constructor(private readonly map: SourceMap) {}

  /** A copy is known only at the first byte of each instruction. */
  at(address: number, peek: Peek): Sighting | undefined {
    const { map } = this;
    const homes = this.inOrder(likeliestOverlays(map.madeAt(address), address, peek), () => 0);
    const home = homes.at(0);
    const condition =
      home &&
      (home.placement.kind === 'code' ? this.conditionOf(home, peek) : conditionOfData(home, address, peek));
    if (condition === 'whole') return this.sighting(homes, 0, peek);

    this.copies ??= new Copies(map.assembly, map.lines, (at) => map.linesAt(at));
    const shiftOf = ({ placement }: Line): number => address - placement.address;
    const originals = this.inOrder(this.copies.originals(address, peek), shiftOf);
    if (originals.length) return this.sighting(originals, shiftOf(originals[0]), peek);
    if (home && condition !== 'gone') return this.sighting(homes, 0, peek);
    const reserved = map.linesAt(address).findLast(({ placement }) => placement.kind === 'reserved');
    return reserved && this.sighting([reserved], 0, peek);
  }

  /** From now on, of lines that cannot be told apart, this one and its neighbours are taken to be at an address. */
  prefer(placement: Placement, address: number): void {
    this.preferred = { block: this.map.blockOf(placement), shift: address - placement.address };
  }

  private inOrder(lines: Line[], shiftOf: (line: Line) => number): Line[] {
    const { preferred } = this;
    const isPreferred = (line: Line): number =>
      Number(line.block === preferred?.block && shiftOf(line) === preferred.shift);
    return lines.sort((a, b) => isPreferred(b) - isPreferred(a));
  }

  private sighting([{ placement }, ...others]: Line[], shift: number, peek: Peek): Sighting {
    const { map } = this;
    const altered =
      placement.kind === 'code' && likeness(map.assembly, placement, shift, peek) !== Likeness.Same;
    return { map, placement, shift, altered, twins: others.map((line) => line.placement) };
  }

  /** An instruction that the program has changed is still its line's, while those around it are in place. */
  private conditionOf({ placement, block, index }: Line, peek: Peek): Condition {
    const { assembly } = this.map;
    let [neighbours, kept] = [0, 0];
    for (let at = Math.max(0, index - NEIGHBOURS); at <= index + NEIGHBOURS; at++) {
      const neighbour = block.placements.at(at);
      if (at === index || neighbour?.kind !== 'code') continue;
      neighbours++;
      if (likeness(assembly, neighbour, 0, peek) !== Likeness.Other) kept++;
    }
    const own = likeness(assembly, placement, 0, peek);
    if (kept === neighbours && (own !== Likeness.Other || kept > 1)) return 'whole';
    return own === Likeness.Same || 2 * kept >= neighbours ? 'damaged' : 'gone';
  }
}
