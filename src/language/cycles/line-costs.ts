import type { Origin, Placement } from '../../assembler/assembly';
import { instructionsOf } from '../../assembler/line-instructions';
import { groupBy } from '../../base/group-by';
import { addCosts, type Cost, costOf, NO_COST } from '../../isa/cost';
import type { Disassembly } from '../../isa/disassemble';
import type { Context } from '../workspace';

/** What the lines of one file cost. A macro's call costs what its expansion does. */
export class LineCosts {
  /** By line: each placement that a macro call there led to, with that call. */
  private readonly expanded: Map<number, { call: Origin; placement: Placement }[]>;

  constructor(private readonly context: Context) {
    const found: { call: Origin; placement: Placement }[] = [];
    for (const placement of context.program.assembly.placements) {
      for (let call = placement.origin; call; call = call.parent)
        if (call.kind === 'macro' && call.at.file === context.source.path) found.push({ call, placement });
    }
    this.expanded = groupBy(found, ({ call }) => call.at.line - 1);
  }

  instructions(placement: Placement): Disassembly[] {
    return instructionsOf(this.context.program.assembly, placement);
  }

  /** The placements of each time that the line was assembled. */
  uses(line: number): Placement[][] {
    const calls = groupBy(this.expanded.get(line) ?? [], ({ call }) => call);
    return [
      ...this.context.source.placementsOn(line).map((placement) => [placement]),
      ...[...calls.values()].map((each) => each.map(({ placement }) => placement)),
    ];
  }

  isInMacro(line: number): boolean {
    const origin =
      this.context.source.placementsOn(line).at(0)?.origin ?? this.expanded.get(line)?.[0].call.parent;
    return origin?.kind === 'macro';
  }

  total(placements: Iterable<Placement>): Cost {
    let cost = NO_COST;
    for (const placement of placements) {
      const run = this.instructions(placement).map(costOf).reduce(addCosts, NO_COST);
      cost = addCosts(cost, { ...run, bytes: placement.length });
    }
    return cost;
  }

  /** In a macro's body, the cycles range over all of its expansions. Undefined for a line that made nothing. */
  of(line: number): Cost | undefined {
    const costs = this.uses(line).map((placements) => this.total(placements));
    if (costs.length === 0) return undefined;
    return costs.reduce((a, b) => ({
      bytes: Math.max(a.bytes, b.bytes),
      fewest: Math.min(a.fewest, b.fewest),
      most: Math.max(a.most, b.most),
      waits: a.waits || b.waits,
    }));
  }
}
