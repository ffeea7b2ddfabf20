import { hex16, hexBytes } from '../../base/hex';
import type { Diagnostic, Origin, SourceLocation } from '../assembly';
import type { Pass } from '../pass';

const MOST_WARNINGS = 5;
const BYTES_SHOWN = 6;

interface Difference {
  at: SourceLocation;
  origin?: Origin;
  /** What the line gives in each dialect. */
  results: [string, string];
}

/** Warnings for the lines that two dialects read differently, leaving out those that only follow from them. */
export function ambiguousLines(chosen: Pass, other: Pass): Diagnostic[] {
  const indices = chosen.report.placements.map((_, index) => index);
  if (
    indices.length === other.report.placements.length &&
    indices.every((index) => samePlacement(chosen, other, index))
  ) {
    return [];
  }
  const differences = new Map<string, Difference>();
  for (const difference of findDifferences(chosen, other)) {
    const key = lineKey(difference.at);
    if (!differences.has(key)) differences.set(key, difference);
  }
  const [name, otherName] = [chosen.dialect.name, other.dialect.name];
  return [...differences.values()].slice(0, MOST_WARNINGS).map(({ at, origin, results }, index) => {
    const left = index === MOST_WARNINGS - 1 ? differences.size - MOST_WARNINGS : 0;
    const more = left > 0 ? ` (${left} more ${left === 1 ? 'line differs' : 'lines differ'})` : '';
    const text = chosen.files.lines(at.file)[at.line - 1].text.slice(at.column - 1);
    return {
      severity: 'warning',
      code: 'ambiguous-dialect',
      subject: name,
      message:
        `This gives ${results[0]} in ${name}, which was a guess, and ${results[1]} in ${otherName}${more}; ` +
        `settle it with "; wyvern: dialect=${name}" or "dialect=${otherName}" at the top of the source`,
      at,
      length: /^\S+(?:\s+[^\s;]+)?/.exec(text)?.[0].length ?? 1,
      origin,
    };
  });
}

function samePlacement(a: Pass, b: Pass, index: number): boolean {
  const [one, two] = [a.report.placements[index], b.report.placements[index]];
  return one.address === two.address && one.length === two.length && sameBytes(a, index, b, index);
}

function sameBytes(a: Pass, indexA: number, b: Pass, indexB: number): boolean {
  const [one, two] = [a.report.bytesOf(indexA), b.report.bytesOf(indexB)];
  // ALIGN pads with zeros in one dialect and leaves a gap in the other.
  if (one.length !== two.length) return [...one, ...two].every((byte) => byte === 0);
  return one.every((byte, index) => byte === two[index]);
}

/** With an origin, it tells one expansion of a line from another. */
function lineKey({ file, line }: SourceLocation, origin?: Origin): string {
  return `${line} ${file}${origin ? `\n${lineKey(origin.at, origin.parent)}` : ''}`;
}

function describe(pass: Pass, index: number | undefined): string {
  if (index === undefined) return 'nothing';
  const bytes = pass.report.bytesOf(index);
  if (bytes.length === 0) return `a gap of ${pass.report.placements[index].length}`;
  const shown = hexBytes(bytes.subarray(0, BYTES_SHOWN));
  return bytes.length > BYTES_SHOWN ? `${shown}... (${bytes.length} bytes)` : shown;
}

function findDifferences(chosen: Pass, other: Pass): Difference[] {
  const otherValues = new Map(other.symbols.list().map(({ name, value }) => [name, value]));
  const changed = chosen.symbols
    .list()
    .filter(({ name, value }) => (otherValues.get(name) ?? value) !== value);
  const changedNames = new Set(changed.map(({ name }) => name));
  const references = chosen.report.occurrences.filter(({ role }) => role === 'reference');
  const referring = new Set(references.map(({ at }) => lineKey(at)));
  const following = new Set(
    references.filter(({ name }) => changedNames.has(name)).map(({ at }) => lineKey(at)),
  );
  const textAt = ({ file, line, column }: SourceLocation): string =>
    chosen.files.lines(file)[line - 1].text.slice(column - 1);
  const usesOwnAddress = (at: SourceLocation): boolean =>
    /^align|^(?:\S+\s+)?\S+\s+(?:\S*[-+,(#<>])?\*/i.test(textAt(at));

  const found: Difference[] = [];
  for (const { name, value, kind, at } of changed) {
    if (at && kind === 'constant' && !following.has(lineKey(at)) && !usesOwnAddress(at))
      found.push({ at, results: [String(value), String(otherValues.get(name))] });
  }
  const unmatched = new Map(
    other.report.placements.map(({ at, origin }, index) => [lineKey(at, origin), index]),
  );
  let firstFollower: Difference | undefined;
  chosen.report.placements.forEach(({ at, origin, address, length }, index) => {
    const key = lineKey(at, origin);
    const twinIndex = unmatched.get(key);
    unmatched.delete(key);
    const difference = (): Difference => ({
      at,
      origin,
      results: [describe(chosen, index), describe(other, twinIndex)],
    });
    if (twinIndex === undefined) {
      found.push(difference());
      return;
    }
    const twin = other.report.placements[twinIndex];
    const moved = twin.address !== address;
    if (moved) {
      const place = (value: number): string => `code at ${hex16(value)}`;
      firstFollower ??= { at, origin, results: [place(address), place(twin.address)] };
    }
    if (twin.length !== length) {
      if (!moved || !usesOwnAddress(at)) found.push(difference());
    } else if (!sameBytes(chosen, index, other, twinIndex)) {
      const line = lineKey(at);
      if (following.has(line) || (moved && (referring.has(line) || usesOwnAddress(at))))
        firstFollower ??= difference();
      else found.push(difference());
    }
  });
  for (const index of unmatched.values()) {
    const { at, origin } = other.report.placements[index];
    found.push({ at, origin, results: ['nothing', describe(other, index)] });
  }
  return found.length === 0 && firstFollower ? [firstFollower] : found;
}
