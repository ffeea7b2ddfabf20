/** Finds a line of one build in another. */
import type { Placement, SourceLocation } from '../../assembler/assembly';
import { LineChanges } from './line-changes';
import { macroCalls, type SourceMap } from './source-map';

/** An instruction, seen from so many macro calls deep. */
export interface ShownLine {
  map: SourceMap;
  placement: Placement;
  macroDepth: number;
}

/** The includes and macro calls that led to a line, outermost first, and then the line. */
function routeTo({ at, origin }: Placement): SourceLocation[] {
  const route = [at];
  for (let link = origin; link; link = link.parent) route.unshift(link.at);
  return route;
}

function routeKey(placement: Placement): string {
  return routeTo(placement)
    .map(({ file, line }) => `${line} ${file}`)
    .join('\n');
}

/** A line in a repeated block makes several instructions. */
function repeatsOf(placement: Placement, { assembly }: SourceMap): Placement[] {
  const key = routeKey(placement);
  return assembly.placements.filter((each) => each.at.line === placement.at.line && routeKey(each) === key);
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\w$@.]+/g) ?? [];
}

/** For a line that was moved, where it went. For one that was changed, the most like it of those in its place. */
function follow(line: number, oldText: string, newText: string): { line: number; removed: boolean } {
  const changes = new LineChanges(oldText, newText);
  const kept = changes.toNew(line);
  if (kept !== undefined) return { line: kept, removed: false };
  const words = wordsOf(oldText.split('\n')[line - 1] ?? '');
  const nearest = changes.nearestNew(line);
  const { first, last } = changes.standIns(line);
  const ranked = newText.split('\n').flatMap((text, index) => {
    const candidate = index + 1;
    if (changes.toOld(candidate) !== undefined) return [];
    const own = wordsOf(text);
    const same = own.join() === words.join();
    if (!same && (candidate < first || candidate > last)) return [];
    const likeness = same ? Infinity : words.filter((word) => own.includes(word)).length;
    return { line: candidate, likeness, distance: Math.abs(candidate - nearest) };
  });
  const best = ranked.sort((a, b) => b.likeness - a.likeness || a.distance - b.distance).at(0);
  return { line: best?.line ?? nearest, removed: !best };
}

/** In the same expansion. Where the line has gone, it is the next that has code, and `exact` is false. */
export function sameLine(
  { map, placement, macroDepth }: ShownLine,
  edited: SourceMap,
): { placement: Placement; exact: boolean } | undefined {
  const route = routeTo(placement);
  // A stop on a macro's call is at its first instruction, whichever that now is.
  const call = macroCalls(placement).at(macroDepth);
  if (call) route.length = route.indexOf(call.at) + 1;

  let exact = true;
  let candidates = edited.assembly.placements
    .filter(({ kind }) => kind === 'code' || kind === placement.kind)
    .map((each) => ({ placement: each, route: routeTo(each) }));
  for (const [depth, { file, line }] of route.entries()) {
    const wanted = follow(line, map.textOf(file) ?? '', edited.textOf(file) ?? '');
    const onwards = candidates.filter(
      (each) => each.route.at(depth)?.file === file && each.route[depth].line >= wanted.line,
    );
    if (onwards.length === 0) return undefined;
    const found = onwards.reduce((least, each) => Math.min(least, each.route[depth].line), Infinity);
    candidates = onwards.filter((each) => each.route[depth].line === found);
    if (wanted.removed || found !== wanted.line) {
      exact = false;
      break;
    }
  }
  const repeats = repeatsOf(candidates[0].placement, edited);
  return { placement: repeats[repeatsOf(placement, map).indexOf(placement)] ?? repeats[0], exact };
}
