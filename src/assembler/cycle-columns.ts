import { addCosts, costOf, instructionsIn, NO_COST } from '../isa/cost';
import { Pragma } from './pragmas';

const WIDTH = 8;

/** The listing's columns for lwasm's `c`, `cd` and `ct` pragmas. */
export class CycleColumns {
  /** As in lwasm, it adds up only the counts that are shown. */
  total = 0;

  /** For each line in turn. `code` is its bytes, if they are instructions. */
  next(pragmas: number, code: Uint8Array | undefined): string {
    const count =
      code && pragmas & (Pragma.ListCycles | Pragma.ListCycleDetail) ? this.count(pragmas, code) : '';
    const total = pragmas & Pragma.ListCycleTotal ? String(code ? this.total : '').padEnd(WIDTH) : '';
    return count.padEnd(WIDTH) + total;
  }

  private count(pragmas: number, code: Uint8Array): string {
    const instructions = instructionsIn(code, 0);
    const { fewest, most, waits } = instructions.map(costOf).reduce(addCosts, NO_COST);
    this.total += fewest;
    const only = instructions.length === 1 ? instructions[0].instruction : undefined;
    const inParts =
      pragmas & Pragma.ListCycleDetail && (only?.mode === 'indexed' || only?.mode === 'registerList');
    const cycles = inParts ? `${only.cycles}+${fewest - only.cycles}` : fewest;
    return `[${cycles}${waits || most > fewest ? '+?' : ''}]`;
  }
}
