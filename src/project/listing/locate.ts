/** Which line of which source each row of a listing shows. */
import type { Origin, SourceLocation } from '../../assembler/assembly';
import type { FileSystem } from '../../host/file-system';
import { basename, dirname, resolve } from '../../host/paths';
import { includedName, nearbySources, pathsEndingIn, readLines } from '../search/nearby-sources';
import type { Row } from './rows';

export interface Place {
  at: SourceLocation;
  origin?: Origin;
}

interface Line {
  at: SourceLocation;
  /** With no white space, which a listing does not keep as it was. */
  squeezed: string;
  /** It is only an accident of the file's line ends, which asm6809 does not list. */
  isSpacer: boolean;
}

function squeeze(text: string): string {
  return text.replace(/[^!-~]/g, '');
}

/** The sources that a listing could have been made from. */
export class Candidates {
  private readonly paths: string[];
  private readonly read = new Map<string, Line[]>();

  constructor(
    private readonly folders: readonly string[],
    private readonly files: FileSystem,
  ) {
    this.paths = nearbySources(folders, files);
  }

  all(): Line[][] {
    return this.paths.map((path) => this.lines(path));
  }

  /** `name` may be a path from any of the folders, or have lost its beginning. */
  named(name: string, from: readonly string[] = []): Line[][] {
    const path = name.replaceAll('\\', '/');
    const paths = [
      ...[...from, ...this.folders].map((folder) => resolve(folder, path)),
      ...pathsEndingIn(path, this.paths),
      ...this.paths.filter((each) => each.endsWith(basename(path))),
    ];
    return [...new Set(paths)].map((each) => this.lines(each)).filter((lines) => lines.length);
  }

  private lines(file: string): Line[] {
    const known = this.read.get(file);
    if (known) return known;
    const { lines: texts, spacers } = readLines(file, this.files);
    const lines = texts.map((text, index) => ({
      at: { file, line: index + 1, column: 1 },
      squeezed: squeeze(text),
      isSpacer: spacers.has(index + 1),
    }));
    this.read.set(file, lines);
    return lines;
  }
}

function shows(row: Row | undefined, line: Line | undefined): boolean {
  return row !== undefined && line?.squeezed === squeeze(row.text);
}

function best(candidates: Line[][], score: (lines: Line[]) => number): Line[][] {
  const scored = candidates.map((lines) => ({ lines, score: score(lines) })).filter((each) => each.score > 0);
  return scored.sort((a, b) => b.score - a.score).map(({ lines }) => lines);
}

/** lwasm names each row's file or macro. A row that its file no longer matches has no place. */
export function locateByName(rows: Row[], candidates: Candidates): (Place | undefined)[] {
  const sources = new Map<string, Line[][]>();
  const sourcesFor = (name: string): Line[][] => {
    const own = rows.filter(({ from }) => from?.name === name);
    const matches = (lines: Line[]): number =>
      own.filter((row) => row.text.trim() && shows(row, lines[(row.from?.line ?? 0) - 1])).length;
    const found = best(name ? candidates.named(name) : candidates.all(), matches);
    sources.set(name, found);
    return found;
  };
  const macros = new Map<string, { definition?: SourceLocation; call?: Origin }>();
  const listedName = (name: string): string => name.slice(-17).toLowerCase();

  return rows.map((row) => {
    const { name, line } = row.from ?? { name: '', line: 0 };
    const macro = macros.get(listedName(name));
    let place: Place | undefined;
    if (macro) {
      const { definition, call: origin } = macro;
      place = definition && { at: { ...definition, line: definition.line + line }, origin };
    } else {
      const lines = (sources.get(name) ?? sourcesFor(name)).find((each) => shows(row, each[line - 1]));
      place = lines && { at: lines[line - 1].at };
    }
    if (row.operation === 'macro') macros.set(listedName(row.label), { definition: place?.at });
    const called = macros.get(listedName(row.operation));
    if (called)
      called.call = place && { kind: 'macro', name: row.operation, at: place.at, parent: place.origin };
    return place;
  });
}

/**
 * asm6809 names nothing, but lists every line in the order assembled, so the sources are followed in step with it.
 * No row has a place unless all do, as one that is out of step puts the rest in doubt.
 */
export function locateInStep(rows: Row[], candidates: Candidates): Place[] {
  const places: Place[] = [];
  const open: { lines: Line[]; next: number; origin?: Origin }[] = [];
  const macros = new Map<string, Line[]>();
  const likeliest = (among: Line[][], first: number): Line[] | undefined =>
    best(
      among.map((lines) => lines.filter(({ isSpacer }) => !isSpacer)),
      (lines) => {
        const differs = lines.findIndex((line, index) => !shows(rows[first + index], line));
        return differs < 0 ? lines.length : differs;
      },
    ).at(0);

  for (const [index, row] of rows.entries()) {
    while (open.length && open[open.length - 1].next === open[open.length - 1].lines.length) open.pop();
    if (open.length === 0) open.push({ lines: likeliest(candidates.all(), index) ?? [], next: 0 });
    const source = open[open.length - 1];
    const line = source.lines.at(source.next++);
    if (!line || !shows(row, line)) return [];
    const { at } = line;
    places.push({ at, origin: source.origin });

    if (row.operation === 'macro') {
      const length = rows.slice(index + 1).findIndex(({ operation }) => operation === 'endm');
      // Blank lines and comments are not kept in a macro.
      const body = source.lines
        .slice(source.next, source.next + length)
        .filter((_, offset) => rows[index + 1 + offset].label || rows[index + 1 + offset].operation);
      macros.set(row.label.toLowerCase(), body);
    }
    // A line with no address was not assembled.
    if (row.address === undefined) continue;
    const name = includedName(row.text);
    const lines =
      name === undefined
        ? macros.get(row.operation)
        : likeliest(candidates.named(name, [dirname(at.file)]), index + 1);
    const kind = name === undefined ? 'macro' : 'include';
    // A macro with a directive's name is not expanded.
    if (lines && shows(rows[index + 1], lines[0]))
      open.push({ lines, next: 0, origin: { kind, name: name ?? row.operation, at, parent: source.origin } });
  }
  return places;
}
