import { type Assembly, type AssemblySymbol, bytesOf, type Placement } from '../../assembler/assembly';
import { instructionsOf } from '../../assembler/line-instructions';
import { accessSize, writesMemory } from '../../isa/operand-use';

/** Lines that follow one another, both where they load and where they run. An overlay is one. */
export class Block {
  readonly placements: Placement[] = [];
  /** In order, each with the address at which its line runs. */
  readonly labels: AssemblySymbol[] = [];
  /** Another block has bytes at some of its addresses. */
  overlaid = false;
  private image?: Int16Array;
  private variables?: Set<number>;

  constructor(
    private readonly assembly: Pick<Assembly, 'bytes'>,
    readonly start: number,
  ) {}

  get end(): number {
    const last = this.placements.at(-1);
    return last ? last.address + last.length : this.start;
  }

  isCarriedOnBy({ address, loadAddress }: Placement): boolean {
    const [first] = this.placements;
    return address === this.end && loadAddress - address === first.loadAddress - first.address;
  }

  /** As assembled; -1 outside the block, and where it only reserves. */
  byteAt(address: number): number {
    if (!this.image) {
      this.image = new Int16Array(this.end - this.start).fill(-1);
      for (const each of this.placements)
        this.image.set(bytesOf(this.assembly, each), each.address - this.start);
    }
    return this.image[address - this.start] ?? -1;
  }

  /** As `byteAt`, and -1 too where one of its own instructions writes. */
  steadyByteAt(address: number): number {
    this.variables ??= new Set(
      this.placements.flatMap((line) =>
        instructionsOf(this.assembly, line).flatMap(({ mnemonic, target }) =>
          target !== undefined && writesMemory(mnemonic) ? [target, target + accessSize(mnemonic) - 1] : [],
        ),
      ),
    );
    return this.variables.has(address) ? -1 : this.byteAt(address);
  }
}

/** A placement among its neighbours. */
export interface Line {
  readonly placement: Placement;
  readonly block: Block;
  /** In `block.placements`. */
  readonly index: number;
}

/** In the order of the placements. */
export function linesOf(assembly: Pick<Assembly, 'bytes' | 'placements' | 'symbols'>): Line[] {
  let block: Block | undefined;
  const lines = assembly.placements.map((placement) => {
    if (!block?.isCarriedOnBy(placement)) block = new Block(assembly, placement.address);
    return { placement, block, index: block.placements.push(placement) - 1 };
  });
  for (const symbol of assembly.symbols) {
    const line = symbol.kind === 'label' && lineNamedBy(symbol, lines);
    if (!line) continue;
    const { address, loadAddress } = line.placement;
    // A label just before PHASE has the address at which the line loads.
    const before = symbol.value === loadAddress && loadAddress !== address;
    line.block.labels.push(before ? { ...symbol, value: address } : symbol);
  }
  for (const { labels } of new Set(lines.map((line) => line.block))) labels.sort((a, b) => a.value - b.value);
  return lines;
}

/** None for a label at the end of a block, which only shares its address with what comes there. */
export function lineNamedBy(
  { value, nextPlacement }: AssemblySymbol,
  lines: readonly Line[],
): Line | undefined {
  const line = nextPlacement === undefined ? undefined : lines.at(nextPlacement);
  if (!line) return undefined;
  const { address, loadAddress, length } = line.placement;
  return value === loadAddress || (value >= address && value < address + length) ? line : undefined;
}
