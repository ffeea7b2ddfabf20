/** Finds the line of which an instruction in memory is a copy. It goes by bytes, so any way of copying will do. */
import { type Assembly, bytesOf, type Placement } from '../../assembler/assembly';
import { instructionsOf } from '../../assembler/line-instructions';
import { groupBy } from '../../base/group-by';
import { isDeadEnd } from '../../isa/instruction-flow';
import { addressNamedBy } from '../../isa/operand-use';
import type { Block, Line } from './block';
import { Likeness, likeness, type Peek } from './likeness';

/** Lines to compare on each side. */
const REACH = 48;
/** The bytes that must agree: in any stretch; in a whole routine; in one whose end or start the program names. */
const ENOUGH = { anywhere: 24, whole: 8, endNamed: 3, startNamed: 2 } as const;
/** A program may change operands in its copy, but code that it generates has the opcodes of many a routine. */
const OTHER_OPERANDS = { atFirst: 2, share: 1 / 3 } as const;

/** The lines around one, as far as memory agrees with them. */
interface Match {
  line: Line;
  /** Of instructions. */
  bytes: number;
  dataBytes: number;
  instructions: number;
  otherOperands: number;
  /** It takes in the start of a routine, and the end of one. */
  opens: boolean;
  closes: boolean;
  /** The program uses the address of such a start or end as data, as it must to copy from there. */
  startNamed: boolean;
  endNamed: boolean;
}

export class Copies {
  private readonly byOpcode: Map<number, Line[]>;
  private readonly deadEnds = new Set<Placement>();
  private readonly labelled = new Set<Placement>();
  private readonly addressesUsed = new Set<number>();
  /** The last long copy to be found, and a twin if it had one. Trying it first saves a search at each instruction. */
  private longCopy: { block: Block; shift: number }[] = [];

  constructor(
    private readonly assembly: Pick<Assembly, 'bytes' | 'symbols'>,
    lines: readonly Line[],
    private readonly linesAt: (address: number) => readonly Line[],
  ) {
    const code = lines.filter(({ placement }) => placement.kind === 'code');
    this.byOpcode = groupBy(code, ({ placement }) => assembly.bytes[placement.offset]);
    for (const { value, nextPlacement = Infinity } of assembly.symbols) {
      const placement = lines.at(nextPlacement)?.placement;
      if (placement && (value === placement.address || value === placement.loadAddress))
        this.labelled.add(placement);
    }
    for (const { placement } of lines) this.note(placement);
  }

  /** The lines that the instruction at an address is likeliest to be. More than one only where they are alike. */
  originals(address: number, peek: Peek): Line[] {
    const known = this.inLongCopy(address, peek);
    if (known) return known;
    let best = this.bestOf(this.byOpcode.get(peek(address)) ?? [], address, REACH, peek);
    // Unrolled code is alike for as far as it goes, and only its ends tell which line is which.
    for (let reach = REACH; best.length > 1 && best.some(({ instructions }) => instructions >= reach);)
      best = this.bestOf(
        best.map(({ line }) => line),
        address,
        (reach *= 8),
        peek,
      );
    const lines = best.map(({ line }) => line);
    if (best.length > 0 && best[0].instructions >= REACH)
      this.longCopy = lines
        .slice(0, 2)
        .map(({ block, placement }) => ({ block, shift: address - placement.address }));
    return lines;
  }

  private inLongCopy(address: number, peek: Peek): Line[] | undefined {
    const lines = this.longCopy.flatMap(({ block, shift }) => {
      const line = this.linesAt(address - shift).find(
        (each) => each.block === block && each.placement.address === address - shift,
      );
      const match = line?.placement.kind === 'code' && this.match(line, shift, REACH, peek);
      return match && match.instructions >= REACH && isConvincing(match) ? line : [];
    });
    return lines.length ? lines : undefined;
  }

  private bestOf(lines: readonly Line[], address: number, reach: number, peek: Peek): Match[] {
    let best: Match[] = [];
    for (const line of lines) {
      const match = this.match(line, address - line.placement.address, reach, peek);
      if (!match || !isConvincing(match)) continue;
      const lead = best.length ? compare(match, best[0]) : 1;
      if (lead > 0) best = [match];
      else if (lead === 0) best.push(match);
    }
    return best;
  }

  private note(placement: Placement): void {
    const { kind, itemSize } = placement;
    if (kind === 'code') {
      const [instruction] = instructionsOf(this.assembly, placement);
      if (isDeadEnd(instruction)) this.deadEnds.add(placement);
      const used = addressNamedBy(instruction);
      if (used !== undefined) this.addressesUsed.add(used);
    } else if (itemSize === 2) {
      const bytes = bytesOf(this.assembly, placement);
      for (let at = 0; at < bytes.length; at += 2) this.addressesUsed.add((bytes[at] << 8) | bytes[at + 1]);
    }
  }

  private match(line: Line, shift: number, reach: number, peek: Peek): Match | undefined {
    const { assembly } = this;
    if (likeness(assembly, line.placement, shift, peek) === Likeness.Other) return undefined;
    const { placements } = line.block;
    const match: Match = {
      line,
      bytes: 0,
      dataBytes: 0,
      instructions: 0,
      otherOperands: 0,
      opens: false,
      closes: false,
      startNamed: false,
      endNamed: false,
    };
    const takes = (placement: Placement | undefined): placement is Placement => {
      if (!placement) return false;
      const found = placement.kind !== 'reserved' && likeness(assembly, placement, shift, peek);
      // Variables change, so data can only speak for a match.
      if (placement.kind !== 'code') match.dataBytes += found === Likeness.Same ? placement.length : 0;
      else if (found === Likeness.Other) return false;
      else if (found === Likeness.Same) match.bytes += placement.length;
      else if (match.otherOperands > OTHER_OPERANDS.atFirst + match.instructions * OTHER_OPERANDS.share)
        return false;
      else match.otherOperands++;
      match.instructions += Number(placement.kind === 'code');
      return true;
    };

    let [first, last] = [line.index, line.index + 1];
    for (; line.index - first < reach && takes(placements[first]); first--) {
      const opens =
        this.isBoundary(placements[first - 1], placements[first]) ||
        this.addressesUsed.has(placements[first].loadAddress);
      match.opens ||= opens;
      match.startNamed ||= opens && this.isNamed(placements[first], 0);
    }
    while (last - line.index < reach && takes(placements[last])) last++;
    for (let index = line.index; index < last; index++) {
      const closes = this.isBoundary(placements[index], placements[index + 1]);
      match.closes ||= closes;
      match.endNamed ||= closes && this.isNamed(placements[index], placements[index].length);
    }
    match.opens ||= line.index - first === reach;
    match.closes ||= last - line.index === reach;
    return match;
  }

  private isBoundary(before: Placement | undefined, after: Placement | undefined): boolean {
    return (
      before?.kind !== 'code' ||
      after?.kind !== 'code' ||
      this.deadEnds.has(before) ||
      this.labelled.has(after)
    );
  }

  /** A loop that counts from 1 names the byte before. */
  private isNamed({ address, loadAddress }: Placement, offset: number): boolean {
    const isUsed = (at: number): boolean => this.addressesUsed.has(at) || this.addressesUsed.has(at - 1);
    return isUsed(loadAddress + offset) || isUsed(address + offset);
  }
}

function isWhole({ opens, closes }: Match): boolean {
  return opens && closes;
}

function isConvincing(match: Match): boolean {
  const { bytes, instructions, otherOperands, startNamed, endNamed } = match;
  const kind = !isWhole(match) ? 'anywhere' : startNamed ? 'startNamed' : endNamed ? 'endNamed' : 'whole';
  return (
    bytes >= ENOUGH[kind] &&
    otherOperands <= Math.max(Number(startNamed), instructions * OTHER_OPERANDS.share)
  );
}

/** Above zero where `a` is the better. */
function compare(a: Match, b: Match): number {
  return (
    Number(isWhole(a)) - Number(isWhole(b)) ||
    a.bytes - b.bytes ||
    Number(a.startNamed) - Number(b.startNamed) ||
    Number(a.endNamed) - Number(b.endNamed) ||
    a.dataBytes - b.dataBytes
  );
}
