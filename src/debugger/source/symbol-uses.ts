import type { Assembly, AssemblySymbol, Origin, Placement, SourceLocation } from '../../assembler/assembly';
import { groupBy } from '../../base/group-by';

/** A place where a symbol is defined or referred to. */
export interface SymbolUse {
  symbol: AssemblySymbol;
  at: SourceLocation;
  origin?: Origin;
  defines: boolean;
}

/** Which symbol each name in the source stands for. The index is made when it is first needed. */
export class SymbolUses {
  private index?: { all: SymbolUse[]; byLine: Map<string, SymbolUse[]> };

  constructor(private readonly assembly: Pick<Assembly, 'symbols' | 'occurrences'>) {}

  named(name: string): SymbolUse[] {
    return this.indexed().all.filter(({ symbol }) => symbol.name === name);
  }

  /** The symbols in a line's operand. */
  inOperand({ at, origin }: Placement): AssemblySymbol[] {
    const uses = this.indexed().byLine.get(lineKey(at)) ?? [];
    return uses.filter((use) => use.origin === origin && !use.defines).map(({ symbol }) => symbol);
  }

  private indexed(): NonNullable<SymbolUses['index']> {
    if (this.index) return this.index;
    const { symbols, occurrences } = this.assembly;
    // A symbol shares its location object with the occurrence that defines it.
    const definedAt = new Map(symbols.map((symbol) => [symbol.at, symbol]));
    const byId = new Map<string, AssemblySymbol>();
    for (const { id, at } of occurrences) {
      const symbol = definedAt.get(at);
      if (symbol) byId.set(id, symbol);
    }
    const all = occurrences.flatMap(({ id, kind, at, origin, role }) => {
      const symbol = kind === 'symbol' && byId.get(id);
      return symbol ? [{ symbol, at, origin, defines: role === 'definition' }] : [];
    });
    return (this.index = { all, byLine: groupBy(all, ({ at }) => lineKey(at)) });
  }
}

function lineKey({ file, line }: SourceLocation): string {
  return `${line} ${file}`;
}
