import type { Assembly, AssemblySymbol, Origin, Placement, SourceLocation } from '../../assembler/assembly';
import { decodeSource } from '../../assembler/decode-source';
import { type FileSystem, readIfPossible } from '../../host/file-system';
import { FileIdentities } from '../../host/same-file';
import { SymbolUses } from './symbol-uses';

/** An instruction as seen from one line: its own, or that of a macro call which it came from. */
export interface CodeSite {
  address: number;
  /** How many macro calls deep the line is. */
  macroDepth: number;
}

/** The line from which a name is seen, and the instruction there if one expansion of it is meant. */
export interface Viewpoint {
  file: string;
  line: number;
  address?: number;
}

/** The macro calls that led to a placement, outermost first. */
export function macroCalls(placement: Placement): Origin[] {
  const calls: Origin[] = [];
  for (let origin = placement.origin; origin; origin = origin.parent)
    if (origin.kind === 'macro') calls.unshift(origin);
  return calls;
}

/** `table`, or `table+3`. */
export function fromLabel({ name, value }: AssemblySymbol, address: number): string {
  return address === value ? name : `${name}+${address - value}`;
}

/** Between one assembly's addresses, lines and symbols. */
export class SourceMap {
  readonly uses: SymbolUses;
  private readonly identities: FileIdentities;
  /** Every placement that covers an address; where code overlaps, the last assembled. */
  private readonly covering = new Array<Placement | undefined>(0x10000);
  private readonly sitesByFile = new Map<string, Map<number, CodeSite[]>>();
  /** As they were when it was built. */
  private readonly contents = new Map<string, Uint8Array | undefined>();
  /** The first instruction of each macro expansion. */
  private readonly expansionStarts = new Map<Origin, number>();
  private readonly symbols = new Map<string, AssemblySymbol>();
  /** By address. */
  private readonly labels: AssemblySymbol[];
  private readonly labelsByAddress = new Map<number, AssemblySymbol>();

  constructor(
    readonly assembly: Pick<Assembly, 'files' | 'placements' | 'bytes' | 'symbols' | 'occurrences'>,
    files: Partial<FileSystem> = {},
  ) {
    this.identities = new FileIdentities(files);
    this.uses = new SymbolUses(assembly);
    for (const file of assembly.files) {
      this.sitesByFile.set(this.identities.key(file), new Map());
      this.contents.set(this.identities.key(file), readIfPossible(file, files));
    }
    const sitesByPath = new Map(
      assembly.files.map((file) => [file, this.sitesByFile.get(this.identities.key(file))]),
    );
    const addSite = ({ file, line }: SourceLocation, site: CodeSite): void => {
      const lines = sitesByPath.get(file);
      if (!lines?.get(line)?.push(site)) lines?.set(line, [site]);
    };

    for (const placement of assembly.placements) {
      const { address, length, kind } = placement;
      for (let at = address; at < address + length; at++) {
        if (kind !== 'reserved' || !this.covering[at]) this.covering[at] = placement;
      }
      if (kind !== 'code') continue;
      const calls = macroCalls(placement);
      addSite(placement.at, { address, macroDepth: calls.length });
      calls.forEach((call, macroDepth) => {
        if (this.expansionStarts.has(call)) return;
        this.expansionStarts.set(call, address);
        addSite(call.at, { address, macroDepth });
      });
    }
    for (const symbol of assembly.symbols) this.symbols.set(symbol.name, symbol);
    this.labels = assembly.symbols.filter(({ kind, local }) => kind === 'label' && !local);
    this.labels.sort((a, b) => a.value - b.value);
    const locals = assembly.symbols.filter(({ kind, local }) => kind === 'label' && local);
    for (const label of [...locals, ...this.labels]) this.labelsByAddress.set(label.value, label);
  }

  /** The line whose bytes include this address. */
  placementAt(address: number): Placement | undefined {
    return this.covering[address];
  }

  hasFile(path: string): boolean {
    return this.sitesByFile.has(this.identities.key(path));
  }

  /** The text that was built, whatever has become of the file. */
  textOf(path: string): string | undefined {
    const bytes = this.contents.get(this.identities.key(path));
    return bytes && decodeSource(bytes);
  }

  codeLines(path: string): number[] {
    return [...(this.sitesByFile.get(this.identities.key(path))?.keys() ?? [])].sort((a, b) => a - b);
  }

  /** The first line with code at or after this one. */
  codeFrom(path: string, line: number): { line: number; sites: CodeSite[] } | undefined {
    let best: { line: number; sites: CodeSite[] } | undefined;
    for (const [candidate, sites] of this.sitesByFile.get(this.identities.key(path)) ?? []) {
      if (candidate >= line && candidate < (best?.line ?? Infinity)) best = { line: candidate, sites };
    }
    return best;
  }

  /** How many macro calls deep an address is, not counting those that have yet to run anything. */
  macrosEntered(address: number): number {
    const placement = this.placementAt(address);
    return placement
      ? macroCalls(placement).filter((call) => this.expansionStarts.get(call) !== address).length
      : 0;
  }

  /** A name in another case will do where nothing has it exactly. */
  symbol(name: string, from?: Viewpoint): AssemblySymbol | undefined {
    const lowerCase = name.toLowerCase();
    const found =
      this.symbols.get(name) ??
      [...this.symbols.values()].find((symbol) => symbol.name.toLowerCase() === lowerCase);
    return found?.local && from ? (this.localSymbol(found.name, from) ?? found) : found;
  }

  /** The label of exactly this address; a local one only where there is no other. */
  labelAt(address: number): AssemblySymbol | undefined {
    return this.labelsByAddress.get(address);
  }

  /** The nearest label at or before an address of this assembly. */
  labelBefore(address: number): AssemblySymbol | undefined {
    return this.placementAt(address) && this.labels.findLast(({ value }) => value <= address);
  }

  /** The one that the line names. Failing that, the nearest named in the same expansion and routine. */
  private localSymbol(name: string, from: Viewpoint): AssemblySymbol | undefined {
    const address = from.address ?? this.codeFrom(from.file, from.line)?.sites[0].address;
    const placement = address === undefined ? undefined : this.placementAt(address);
    const expansions = new Set<Origin | undefined>(placement && macroCalls(placement));
    const routine = placement && this.labelBefore(placement.address);
    const file = this.identities.key(from.file);
    const ranked = this.uses.named(name).map(({ symbol, at, origin }) => {
      const distance = this.identities.key(at.file) === file ? Math.abs(at.line - from.line) : Infinity;
      const elsewhere = origin?.kind === 'macro' && !expansions.has(origin);
      const outside = distance > 0 && this.labelBefore(symbol.value) !== routine;
      return { symbol, rank: 2 * Number(elsewhere) + Number(outside), distance };
    });
    return ranked.sort((a, b) => a.rank - b.rank || a.distance - b.distance).at(0)?.symbol;
  }
}
