import { hexBytes, hexDigits } from '../base/hex';
import { dirname, relative } from '../host/paths';
import type { AssemblySymbol, Origin } from './assembly';
import { CycleColumns } from './cycle-columns';
import type { Pass } from './pass';
import { Pragma } from './pragmas';
import type { SourceLine } from './reading/source-line';
import type { Definition } from './symbols/symbol-table';
import type { Value } from './symbols/value';

const BYTES_IN_ROW = 8;

interface Row {
  line: SourceLine;
  origin: Origin | undefined;
  pragmas: number;
  clearsCycleTotal?: boolean;
  /** The index that the line's placement has, if it makes one. */
  placement: number;
  /** The columns for the value of the line's label. */
  value?: string;
}

function word(value: number): string {
  return hexDigits(value & 0xffff, 4);
}

function hex(bytes: Uint8Array): string {
  return hexBytes(bytes, '');
}

function byName(symbols: readonly AssemblySymbol[]): AssemblySymbol[] {
  return symbols.toSorted((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
}

/** Every line of a pass with its address and bytes, in lwasm's columns. */
export class Listing {
  private readonly rows: Row[] = [];

  constructor(private readonly pass: Pass) {}

  startLine(): void {
    const { line, origin, pragmas, report } = this.pass;
    this.rows.push({ line, origin, pragmas, placement: report.placements.length });
  }

  clearCycleTotal(): void {
    const row = this.rows.at(-1);
    if (row) row.clearsCycleTotal = true;
  }

  define({ scalar }: Value, kind: Definition['kind']): void {
    const row = this.rows.at(-1);
    if (row && typeof scalar === 'number')
      row.value ??= (kind === 'constant' || kind === 'variable' ? '     ' : '') + word(scalar);
  }

  format(symbols: readonly AssemblySymbol[]): string {
    const { report, files, macros } = this.pass;
    const macroLines = new Map(macros.all.map(({ name, at }) => [name, at.line]));
    const names = new Map(files.paths.map((path) => [path, relative(dirname(files.main), path)]));
    const text: string[] = [];
    const cycles = new CycleColumns();
    this.rows.forEach(({ line, origin, pragmas, clearsCycleTotal, placement, value = '' }, index) => {
      if (clearsCycleTotal) cycles.total = 0;
      const placed = placement < (this.rows.at(index + 1)?.placement ?? report.placements.length);
      const bytes = placed ? report.bytesOf(placement) : new Uint8Array();
      if (pragmas & Pragma.NoList && bytes.length === 0) return;
      const left = placed
        ? `${word(report.placements[placement].address)} ${hex(bytes.subarray(0, BYTES_IN_ROW))}`
        : value;
      // A macro's lines go by its name, and count from its start.
      const start = origin?.kind === 'macro' ? macroLines.get(origin.name) : undefined;
      const source = (start === undefined ? names.get(line.file.path) : origin?.name) ?? '';
      const number = String(line.number - (start ?? 0)).padStart(5, '0');
      const code = placed && report.placements[placement].kind === 'code' ? bytes : undefined;
      text.push(
        `${left.padEnd(22)}(${source.padStart(17)}):${number} ${cycles.next(pragmas, code)}${line.text}`,
      );
      for (let offset = BYTES_IN_ROW; offset < bytes.length; offset += BYTES_IN_ROW)
        text.push(`     ${hex(bytes.subarray(offset, offset + BYTES_IN_ROW))}`);
    });
    const table = byName(symbols).map(
      ({ name, value, local }) => `[ ${local ? 'L' : 'G'}] ${name.padEnd(32)} ${word(value)}`,
    );
    return [...text, '', 'Symbol Table:', ...table, ''].join('\n');
  }
}

/** The global symbols as EQUs, which another source can include. */
export function formatSymbols(symbols: readonly AssemblySymbol[]): string {
  return byName(symbols)
    .filter(({ name, local }) => !local && !name.includes('{'))
    .map(({ name, value }) => `${name} EQU ${value < 0 ? '-' : ''}$${hexDigits(Math.abs(value), 4)}\n`)
    .join('');
}
