import type { Assembly, AssemblySymbol, Origin, Placement, SourceLocation } from '../../assembler/assembly';
import { decodeSource } from '../../assembler/decode-source';
import { type FileSystem, readIfPossible } from '../../host/file-system';
import { FileIdentities } from '../../host/same-file';
import { type Block, type Line, lineNamedBy, linesOf } from './block';
import { Recogniser } from './recogniser';
import { SymbolUses } from './symbol-uses';

/** At one address. It bounds the time that a source of nothing but ORGs can take. */
const MOST_OVERLAYS = 255;

/** An instruction as seen from one line: its own, or that of a macro call which it came from. */
export interface CodeSite {
  placement: Placement;
  /** How many macro calls deep the line is. */
  macroDepth: number;
}

/** The line from which a name is seen, and the instruction there if one expansion of it is meant. */
export interface Viewpoint {
  file: string;
  line: number;
  placement?: Placement;
}

/** One set of the program's bytes. A patch that changes only the text gives it a new map. */
export interface Edition {
  map: SourceMap;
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

/** Between one assembly's addresses, lines and symbols, as it was assembled. `Sources` says what is in memory. */
export class SourceMap {
  readonly uses: SymbolUses;
  /** In the order of the placements. */
  readonly lines: readonly Line[];
  readonly recogniser = new Recogniser(this);
  private readonly identities: FileIdentities;
  /** For each address, the lines that have it, in the order assembled. */
  private readonly covering = new Array<readonly Line[]>(0x10000).fill([]);
  private readonly blocks = new Map<Placement, Block>();
  private readonly sitesByFile = new Map<string, Map<number, CodeSite[]>>();
  /** As they were when it was built. */
  private readonly contents = new Map<string, { path: string; bytes?: Uint8Array }>();
  /** The first instruction of each macro expansion. */
  private readonly expansionStarts = new Map<Origin, Placement>();
  private readonly symbols = new Map<string, AssemblySymbol>();
  /** By address. */
  private readonly labels: AssemblySymbol[];
  private readonly labelsByAddress = new Map<number, AssemblySymbol>();

  constructor(
    readonly assembly: Pick<Assembly, 'image' | 'files' | 'placements' | 'bytes' | 'symbols' | 'occurrences'>,
    files: Partial<FileSystem> = {},
  ) {
    this.identities = new FileIdentities(files);
    this.uses = new SymbolUses(assembly);
    for (const file of assembly.files) {
      this.sitesByFile.set(this.identities.key(file), new Map());
      this.contents.set(this.identities.key(file), { path: file, bytes: readIfPossible(file, files) });
    }
    const sitesByPath = new Map(
      assembly.files.map((file) => [file, this.sitesByFile.get(this.identities.key(file))]),
    );
    const addSite = ({ file, line }: SourceLocation, site: CodeSite): void => {
      const lines = sitesByPath.get(file);
      if (!lines?.get(line)?.push(site)) lines?.set(line, [site]);
    };

    this.lines = linesOf(assembly);
    for (const line of this.lines) {
      const { placement, block } = line;
      this.blocks.set(placement, block);
      this.cover(line);
      if (placement.kind !== 'code') continue;
      const calls = macroCalls(placement);
      addSite(placement.at, { placement, macroDepth: calls.length });
      calls.forEach((call, macroDepth) => {
        if (this.expansionStarts.has(call)) return;
        this.expansionStarts.set(call, placement);
        addSite(call.at, { placement, macroDepth });
      });
    }
    for (const symbol of assembly.symbols) this.symbols.set(symbol.name, symbol);
    this.labels = assembly.symbols.filter(({ kind, local }) => kind === 'label' && !local);
    this.labels.sort((a, b) => a.value - b.value);
    const locals = assembly.symbols.filter(({ kind, local }) => kind === 'label' && local);
    for (const label of [...locals, ...this.labels]) this.labelsByAddress.set(label.value, label);
  }

  linesAt(address: number): readonly Line[] {
    return this.covering[address] ?? [];
  }

  /** Those that made a byte for an address, and did not just reserve it. */
  madeAt(address: number): Line[] {
    return this.linesAt(address).filter(({ placement }) => placement.kind !== 'reserved');
  }

  /** The last line to be assembled for an address. One that only reserves it comes second to any other. */
  placementAt(address: number): Placement | undefined {
    const lines = this.linesAt(address);
    if (lines.length < 2) return lines.at(0)?.placement;
    return (lines.findLast(({ placement }) => placement.kind !== 'reserved') ?? lines[0]).placement;
  }

  /** The line that a label stands before. */
  placementOf(label: AssemblySymbol): Placement | undefined {
    return lineNamedBy(label, this.lines)?.placement;
  }

  has(placement: Placement): boolean {
    return this.blocks.has(placement);
  }

  blockOf(placement: Placement): Block {
    const block = this.blocks.get(placement);
    if (!block) throw new Error('the line is of another assembly');
    return block;
  }

  hasFile(path: string): boolean {
    return this.sitesByFile.has(this.identities.key(path));
  }

  /** As the assembler reached it. */
  pathOf(path: string): string | undefined {
    return this.contents.get(this.identities.key(path))?.path;
  }

  /** The text that was built, whatever has become of the file. */
  textOf(path: string): string | undefined {
    const bytes = this.contents.get(this.identities.key(path))?.bytes;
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

  /** How many macro calls deep a line is, not counting those that have yet to run anything. */
  macrosEntered(placement: Placement): number {
    return macroCalls(placement).filter((call) => this.expansionStarts.get(call) !== placement).length;
  }

  /** A name in another case will do where nothing has it exactly. */
  symbol(name: string, from?: Viewpoint): AssemblySymbol | undefined {
    const lowerCase = name.toLowerCase();
    const found =
      this.symbols.get(name) ??
      [...this.symbols.values()].find((symbol) => symbol.name.toLowerCase() === lowerCase);
    return found?.local && from ? (this.localSymbol(found.name, from) ?? found) : found;
  }

  /** The label of exactly this address; a local one only where there is no other. `within` picks the overlay. */
  labelAt(address: number, within?: Placement): AssemblySymbol | undefined {
    const own = this.ownLabels(within)?.filter(({ value }) => value === address);
    return own ? (own.findLast(({ local }) => !local) ?? own.at(-1)) : this.labelsByAddress.get(address);
  }

  /** The nearest label at or before an address of this assembly. */
  labelBefore(address: number, within = this.placementAt(address)): AssemblySymbol | undefined {
    const labels = this.ownLabels(within) ?? this.labels;
    return within && labels.findLast(({ value, local }) => value <= address && !local);
  }

  /** Where a label's value does not say whose it is: those of the line's block. */
  private ownLabels(placement: Placement | undefined): AssemblySymbol[] | undefined {
    const block = placement && this.blockOf(placement);
    return block && (block.overlaid || placement.address !== placement.loadAddress)
      ? block.labels
      : undefined;
  }

  private cover(line: Line): void {
    const { address, length } = line.placement;
    // Neighbouring addresses share their list.
    let before: readonly Line[] | undefined;
    let after: readonly Line[] = [];
    for (let at = Math.max(0, address); at < Math.min(address + length, 0x10000); at++) {
      if (this.covering[at] !== before) {
        before = this.covering[at];
        after = [...before.slice(-MOST_OVERLAYS), line];
        if (before.length) line.block.overlaid = before[before.length - 1].block.overlaid = true;
      }
      this.covering[at] = after;
    }
  }

  /** The one that the line names. Failing that, the nearest named in the same expansion and routine. */
  private localSymbol(name: string, from: Viewpoint): AssemblySymbol | undefined {
    const given = from.placement && this.has(from.placement) ? from.placement : undefined;
    const placement = given ?? this.codeFrom(from.file, from.line)?.sites[0].placement;
    const expansions = new Set<Origin | undefined>(placement && macroCalls(placement));
    const routine = placement && this.labelBefore(placement.address, placement);
    const file = this.identities.key(from.file);
    const ranked = this.uses.named(name).map(({ symbol, at, origin }) => {
      const distance = this.identities.key(at.file) === file ? Math.abs(at.line - from.line) : Infinity;
      const elsewhere = origin?.kind === 'macro' && !expansions.has(origin);
      const outside = distance > 0 && this.labelBefore(symbol.value, this.placementOf(symbol)) !== routine;
      return { symbol, rank: 2 * Number(elsewhere) + Number(outside), distance };
    });
    return ranked.sort((a, b) => a.rank - b.rank || a.distance - b.distance).at(0)?.symbol;
  }
}
