import type { AssemblySymbol } from '../../assembler/assembly';
import { instructionsOf } from '../../assembler/line-instructions';
import { accessSize, writesMemory } from '../../isa/operand-use';
import { IO_START } from '../../machine/memory';
import type { SourceMap } from '../source/source-map';

export interface Equated {
  /** Of the widest access. */
  itemSize: number;
  written: boolean;
}

/** The constants that an instruction names as the very address that it reads or writes. */
export function findEquated({ assembly, uses }: SourceMap): Map<AssemblySymbol, Equated> {
  const code = assembly.placements
    .filter(({ kind }) => kind === 'code')
    .map((placement) => ({ placement, ...instructionsOf(assembly, placement)[0] }));
  // Where DP moves, a constant below 256 in a direct operand may be only an offset into some other page.
  const movesDp = code.some(({ text }) => /^(?:tfr .*,dp|exg .*dp)/.test(text));
  const found = new Map<AssemblySymbol, Equated>();
  for (const { placement, instruction, mnemonic, target, bytes } of code) {
    const size = accessSize(mnemonic);
    if (!size) continue;
    for (const symbol of uses.inOperand(placement)) {
      const { kind, value } = symbol;
      const named =
        instruction?.mode === 'direct'
          ? (value & 0xff) === bytes.at(-1) && (movesDp ? value > 0xff : value <= 0xff)
          : instruction?.mode === 'extended' && value === target;
      if (kind !== 'constant' || !named || value < 0 || value >= IO_START) continue;
      const { itemSize = 0, written = false } = found.get(symbol) ?? {};
      found.set(symbol, {
        itemSize: Math.max(size, itemSize),
        written: written || writesMemory(mnemonic),
      });
    }
  }
  return found;
}
