/** A recording in the source's terms. */
import type { SourceLocation } from '../../assembler/assembly';
import { hex16 } from '../../base/hex';
import { Vector } from '../../chips/mc6809/pins';
import { fromLabel, macroCalls } from '../source/source-map';
import type { Recording, Routine } from './call-tree';
import type { Site } from './sites';

export interface RoutineCost extends Pick<Routine, 'calls' | 'self' | 'total' | 'worst'> {
  name: string;
  address: number;
  at?: SourceLocation;
}

export interface LineCost {
  line: number;
  runs: number;
  cycles: number;
  /** Spent in the routines that it called. */
  inCalls: number;
  idle: number;
}

/** `cycles` is `idle` plus the `self` of all `routines` and `interrupts`. */
export interface Profile {
  cycles: number;
  idle: number;
  /** The costliest first. */
  routines: RoutineCost[];
  /** The handlers, and what they called. */
  interrupts: RoutineCost[];
  files: { file: string; lines: LineCost[] }[];
}

const FIXED_NAMES = { top: '(top level)', idle: '(idle)', reset: '(reset)' } as const;

/** For a macro's instruction, the line that used the macro. */
export function lineAt({ source }: Site): SourceLocation | undefined {
  return source && (macroCalls(source.placement).at(0) ?? source.placement).at;
}

export function routineName({ kind, site: { address, source }, vector }: Routine): string {
  if (kind !== 'called') return FIXED_NAMES[kind];
  const assembledAt = address - (source?.shift ?? 0);
  const label =
    source?.map.labelAt(assembledAt, source.placement) ??
    source?.map.labelBefore(assembledAt, source.placement);
  const name = label ? fromLabel(label, assembledAt) : hex16(address);
  return vector === undefined ? name : `${name} (${Vector[vector].toUpperCase()})`;
}

export function profileOf({ from, to, routines, sites }: Recording): Profile {
  const costs = (inInterrupt: boolean): RoutineCost[] =>
    routines
      .filter((routine) => routine.kind !== 'idle' && routine.inInterrupt === inInterrupt)
      .sort((a, b) => b.total - a.total || b.self - a.self)
      .map((routine) => {
        const { site, calls, self, total, worst } = routine;
        const name = routineName(routine);
        return { name, address: site.address, at: lineAt(site), calls, self, total, worst };
      });
  return {
    cycles: to - from,
    idle: routines.find(({ kind }) => kind === 'idle')?.self ?? 0,
    routines: costs(false),
    interrupts: costs(true),
    files: lineCosts(sites),
  };
}

/** A macro's instructions count on their own lines, and again on each line that led to them. */
function lineCosts(sites: readonly Site[]): Profile['files'] {
  const files = new Map<string, Map<number, LineCost>>();
  const costAt = ({ file, line }: SourceLocation): LineCost => {
    const lines = files.get(file) ?? new Map<number, LineCost>();
    const cost = lines.get(line) ?? { line, runs: 0, cycles: 0, inCalls: 0, idle: 0 };
    files.set(file, lines.set(line, cost));
    return cost;
  };
  for (const { source, runs, cycles, inCalls, idle } of sites) {
    if (!source || cycles + idle + inCalls === 0) continue;
    const { map, placement } = source;
    const calls = macroCalls(placement);
    // A macro call has run as often as the first instruction that it made.
    for (const call of calls.slice(map.macrosEntered(placement))) costAt(call.at).runs += runs;
    costAt(placement.at).runs += runs;
    for (const cost of new Set([...calls, placement].map(({ at }) => costAt(at)))) {
      cost.cycles += cycles;
      cost.inCalls += inCalls;
      cost.idle += idle;
    }
  }
  return Array.from(files, ([file, lines]) => ({
    file,
    lines: [...lines.values()].sort((a, b) => a.line - b.line),
  }));
}
