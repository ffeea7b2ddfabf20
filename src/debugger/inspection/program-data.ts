/** Which of a program's symbols are variables, and how big each is. */
import type { AssemblySymbol } from '../../assembler/assembly';
import { disassemble } from '../../isa/disassemble';
import { accessSize } from '../../isa/operand-use';
import type { Machine } from '../../machine/machine';
import { IO_START } from '../../machine/memory';
import type { EvaluationScope } from '../expressions/evaluate';
import type { SourceMap } from '../source/source-map';
import type { Items } from './data-items';

export interface ProgramVariable extends Items {
  symbol: AssemblySymbol;
}

const equatedSizes = new WeakMap<SourceMap, Map<AssemblySymbol, number>>();

/** By address. */
export function programVariables(scope: EvaluationScope): ProgramVariable[] {
  return scope.sources.program.assembly.symbols
    .flatMap((symbol) => {
      const items = variableItems(symbol, scope);
      return items ? [{ symbol, ...items }] : [];
    })
    .sort((a, b) => a.address - b.address);
}

/** Nothing for a label of code or a plain constant. */
export function variableItems(
  symbol: AssemblySymbol,
  { machine, sources }: EvaluationScope,
): Items | undefined {
  if (symbol.kind === 'label') return declaredItems(sources.mapAt(symbol.value), symbol.value);
  const sizes = equatedSizes.get(sources.program) ?? findEquated(sources.program, machine);
  equatedSizes.set(sources.program, sizes);
  const itemSize = sizes.get(symbol);
  return itemSize === undefined ? undefined : { address: symbol.value, itemSize, count: 1 };
}

/** The rest of the line of data at an address, with any unlabelled lines that carry the same table on. */
export function declaredItems(map: SourceMap, address: number): Items | undefined {
  const first = map.placementAt(address);
  if (!first || first.kind === 'code') return undefined;
  let end = first.address + first.length;
  while (first.kind === 'data' && !map.labelAt(end)) {
    const next = map.placementAt(end);
    if (next?.kind !== 'data' || next.itemSize !== first.itemSize || next.address !== end) break;
    end += next.length;
  }
  // RMB 2 is how most sources reserve a word.
  const declared = first.kind === 'reserved' && first.length === 2 ? 2 : first.itemSize;
  const itemSize = (end - address) % declared ? 1 : declared;
  return { address, itemSize, count: (end - address) / itemSize };
}

/** The constants that an instruction names as the very address of RAM that it reads or writes. */
function findEquated(map: SourceMap, machine: Machine): Map<AssemblySymbol, number> {
  const code = map.assembly.placements
    .filter(({ kind }) => kind === 'code')
    .map((placement) => ({ placement, ...disassemble((at) => machine.peek(at), placement.address) }));
  // Where DP moves, a constant below 256 in a direct operand may be only an offset into some other page.
  const movesDp = code.some(({ text }) => /^(?:tfr .*,dp|exg .*dp)/.test(text));
  const sizes = new Map<AssemblySymbol, number>();
  for (const { placement, instruction, mnemonic, target, bytes } of code) {
    const size = accessSize(mnemonic);
    if (!size) continue;
    for (const symbol of map.uses.inOperand(placement)) {
      const { kind, value } = symbol;
      const named =
        instruction?.mode === 'direct'
          ? (value & 0xff) === bytes.at(-1) && (movesDp ? value > 0xff : value <= 0xff)
          : instruction?.mode === 'extended' && value === target;
      if (
        kind === 'constant' &&
        named &&
        value >= 0 &&
        value < IO_START &&
        machine.mainboard.bus.isRam(value)
      )
        sizes.set(symbol, Math.max(size, sizes.get(symbol) ?? 0));
    }
  }
  return sizes;
}
