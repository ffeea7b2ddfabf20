import type { Assembly, Placement, SourceLocation } from '../../assembler/assembly';
import { groupBy } from '../../base/group-by';
import { disassemble, type Disassembly } from '../../isa/disassemble';
import { accessSize } from '../../isa/operand-use';
import { pairCodes } from '../../isa/register-codes';
import { writes } from '../../isa/registers-written';
import { constantLoaded, decodeStep, goesOn, type Step } from './step';

const STORES = /^(?:st[abdxyus]|neg|com|lsr|as[lr]|ro[lr]|dec|inc|clr)$/;
const NO_STEPS: readonly Step[] = [];
/** In `placedAt`, where overlays share an address. */
const SHARED = -1;

/** A program's instructions, with macros expanded, and the ways between them that the bytes make plain. */
export class CodeGraph {
  readonly steps: Step[] = [];
  /** Where the program is entered. */
  readonly start: Step | undefined;
  private readonly byIndex: (Step | undefined)[];
  /** For each address, one more than the index of the placement that covers it. */
  private readonly placedAt = new Int32Array(0x10000);
  private readonly arrivals = new Map<Step, Step[]>();
  private pointedAt: Set<number> | undefined = undefined;

  /** `faulty` are the lines that did not assemble as their author meant. */
  constructor(
    readonly assembly: Assembly,
    faulty: readonly SourceLocation[],
  ) {
    const { placements, bytes, image } = assembly;
    this.byIndex = placements.map((placement, index) => {
      const { address, length, kind } = placement;
      const end = Math.min(address + length, 0x10000);
      if (kind !== 'reserved')
        for (let at = address; at < end; at++) this.placedAt[at] = this.placedAt[at] ? SHARED : index + 1;
      const step = kind === 'code' ? decodeStep(bytes, placement, index) : undefined;
      if (step) this.steps.push(step);
      return step;
    });
    this.markPatches();
    this.markFaulty(faulty);
    for (const step of this.steps) this.link(step);
    this.start = image.entry === undefined ? this.steps.at(0) : this.stepAt(image.entry);
  }

  placementAt(address: number): Placement | undefined {
    const found = this.placedAt[address];
    return found > 0 ? this.assembly.placements[found - 1] : undefined;
  }

  /** Whether the program has no bytes there. */
  isOutside(address: number): boolean {
    return this.placedAt[address] === 0;
  }

  stepOf(placementIndex: number): Step | undefined {
    return this.byIndex[placementIndex];
  }

  /** The instruction just before in memory, whether or not it goes on. */
  before(step: Step): Step | undefined {
    const previous = this.byIndex[step.index - 1] ?? this.covering(step.placement.address - 1);
    return previous?.next === step ? previous : undefined;
  }

  /** The branches, jumps and calls that name it. */
  arrivalsAt(step: Step): readonly Step[] {
    return this.arrivals.get(step) ?? NO_STEPS;
  }

  isCalled(step: Step): boolean {
    return this.arrivalsAt(step).some(({ control }) => control === 'call');
  }

  /** Whether an instruction that is known leads to it. */
  isReached(step: Step): boolean {
    const previous = this.before(step);
    return (previous !== undefined && goesOn(previous)) || this.arrivals.has(step);
  }

  /** Whether its address is in a register load or a table, so that anything might jump to it. */
  isPointedAt(step: Step): boolean {
    return (this.pointedAt ??= this.findPointers()).has(step.placement.address);
  }

  disassemble({ placement: { address, offset } }: Step): Disassembly {
    return disassemble((at) => this.assembly.bytes[offset + ((at - address) & 0xffff)], address);
  }

  writes(step: Step, register: string): boolean {
    return writes(this.disassemble(step), register) !== 'never';
  }

  /** The last instruction to write a register, in the straight run of code before this one. */
  lastWriter(step: Step, register: string): Step | undefined {
    for (let at = this.before(step); at && goesOn(at) && at.control !== 'call'; at = this.before(at))
      if (this.writes(at, register)) return at;
    return undefined;
  }

  private covering(address: number): Step | undefined {
    const found = this.placedAt[address];
    return found > 0 ? this.byIndex[found - 1] : undefined;
  }

  private stepAt(address: number): Step | undefined {
    const step = this.covering(address);
    return step?.placement.address === address ? step : undefined;
  }

  /** Of overlays, the one that `from` is in. */
  private stepNear(from: Step, address: number): Step | undefined {
    if (this.placedAt[address] !== SHARED) return this.stepAt(address);
    const { placements } = this.assembly;
    const way = address > from.placement.address ? 1 : -1;
    let index = from.index;
    while ((address - placements[index].address) * way > 0) {
      const lower = index + Math.min(way, 0);
      if (lower < 0 || lower + 1 >= placements.length) return undefined;
      if (placements[lower].address + placements[lower].length !== placements[lower + 1].address)
        return undefined;
      index += way;
    }
    return placements[index].address === address ? this.byIndex[index] : undefined;
  }

  private link(step: Step): void {
    const { placement, control, address } = step;
    step.next = this.stepNear(step, placement.address + placement.length);
    if (control === 'next' || address === undefined || step.patched || step.doubtful) return;
    step.target = this.stepNear(step, address);
    if (!step.target) return;
    const known = this.arrivals.get(step.target);
    if (known) known.push(step);
    else this.arrivals.set(step.target, [step]);
  }

  private markPatches(): void {
    const pages = this.directPages();
    for (const { mnemonic, mode, operand, address } of this.steps) {
      if ((address === undefined && mode !== 'direct') || !STORES.test(mnemonic)) continue;
      for (const first of address === undefined ? pages.map((page) => (page << 8) | operand) : [address]) {
        for (let at = first; at < first + accessSize(mnemonic); at++) {
          const changed = this.covering(at);
          if (changed) changed[at === changed.placement.address ? 'doubtful' : 'patched'] = true;
        }
      }
    }
  }

  /** Zero, and each constant that is loaded just before a transfer to DP. */
  private directPages(): number[] {
    const pages = new Set([0]);
    for (const { mnemonic, operand, index } of this.steps) {
      const load = mnemonic === 'tfr' && (operand & 15) === pairCodes.get('dp') && this.byIndex[index - 1];
      const value = load ? constantLoaded(load) : undefined;
      if (value !== undefined) pages.add(value >> 8).add(value & 0xff);
    }
    return [...pages];
  }

  /** A faulty line may have made no bytes, so the last instruction before it takes the doubt. */
  private markFaulty(faulty: readonly SourceLocation[]): void {
    if (faulty.length === 0) return;
    const byFile = groupBy(faulty, ({ file }) => file);
    for (const step of this.steps) {
      const from = writtenAt(step.placement);
      const lines = byFile.get(from.file);
      if (!lines) continue;
      const following = this.assembly.placements.at(step.index + 1);
      const to = following && writtenAt(following);
      const end =
        to?.file === from.file && to.line >= from.line ? Math.max(to.line, from.line + 1) : Infinity;
      step.doubtful ||= lines.some(({ line }) => line >= from.line && line < end);
    }
  }

  private findPointers(): Set<number> {
    const { placements, bytes } = this.assembly;
    const pointers = new Set(this.steps.flatMap((step) => constantLoaded(step) ?? []));
    for (const { kind, itemSize, offset, length } of placements) {
      if (kind !== 'data' || itemSize !== 2) continue;
      for (let at = offset; at < offset + length; at += 2) pointers.add((bytes[at] << 8) | bytes[at + 1]);
    }
    return pointers;
  }
}

/** The line itself, or for one in a macro, the outermost call. */
export function writtenAt({ at, origin }: Pick<Placement, 'at' | 'origin'>): SourceLocation {
  return origin?.kind === 'macro' ? writtenAt({ at: origin.at, origin: origin.parent }) : at;
}
