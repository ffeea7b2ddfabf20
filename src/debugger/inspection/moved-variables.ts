import type { AssemblySymbol, Placement } from '../../assembler/assembly';
import { instructionsOf } from '../../assembler/line-instructions';
import { groupBy } from '../../base/group-by';
import { addressNamedBy } from '../../isa/operand-use';
import { disassemble } from '../../isa/disassemble';
import type { Line } from '../source/block';
import { Likeness, likeness } from '../source/likeness';
import type { SourceMap } from '../source/source-map';
import type { ChipScope } from './chips';

/** An instruction, and the address in its operand as it was assembled. */
interface Use {
  placement: Placement;
  named: number;
}

const usesByLine = new WeakMap<SourceMap, Map<Placement | undefined, Use[]>>();

/**
 * How far a variable is from its label, for the code that is running. A copy that is position-independent, or has
 * been relocated, has variables of its own; any other still uses the original's.
 */
export function shiftOf(label: AssemblySymbol, { machine, sources }: ChipScope): number {
  const { program } = sources;
  const line = label.kind === 'label' ? program.placementOf(label) : undefined;
  if (!line || line.kind === 'code') return 0;
  // A condition asks this at every hit, and most code is where it was assembled for.
  const { pc } = machine.cpu;
  const peek = (at: number): number => machine.peek(at);
  const isThere = ({ placement }: Line): boolean =>
    placement.kind === 'code' &&
    placement.address === pc &&
    likeness(program.assembly, placement, 0, peek) === Likeness.Same;
  const shift = !program.linesAt(pc).some(isThere) && sources.at(pc)?.shift;
  if (!shift) return 0;
  const hasFollowed = ({ placement, named }: Use): boolean => {
    const address = placement.address + shift;
    const now = addressNamedBy(disassemble(peek, address));
    return now === ((named + shift) & 0xffff) && sources.placementAt(address) === placement;
  };
  return usesIn(program).get(line)?.some(hasFollowed) ? shift : 0;
}

function usesIn(map: SourceMap): Map<Placement | undefined, Use[]> {
  const known = usesByLine.get(map);
  if (known) return known;
  const uses = map.assembly.placements.flatMap((placement) => {
    const named = instructionsOf(map.assembly, placement).map(addressNamedBy).at(0);
    return named === undefined ? [] : { placement, named };
  });
  const found = groupBy(uses, ({ named }) => map.placementAt(named));
  usesByLine.set(map, found);
  return found;
}
