/** A recording in the source's terms. */
import type { SourceLocation } from '../../assembler/assembly';
import { hex16 } from '../../base/hex';
import { Vector } from '../../chips/mc6809/pins';
import { fromLabel, macroCalls, type SourceMap } from '../source/source-map';
import type { Sources } from '../source/sources';
import { IN_ROM, type Recording, type Routine, type Site, SITES, type SiteCounts } from './call-tree';

export type SourceMaps = Pick<Sources, 'program' | 'firmware'>;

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

const addressOf = (site: Site): number => site % IN_ROM;
const mapAt = (site: Site, maps: SourceMaps): SourceMap => (site >= IN_ROM ? maps.firmware : maps.program);

/** For a macro's instruction, the line that used the macro. */
export function lineAt(site: Site, maps: SourceMaps): SourceLocation | undefined {
  const placement = mapAt(site, maps).placementAt(addressOf(site));
  return placement && (macroCalls(placement).at(0) ?? placement).at;
}

export function routineName({ kind, site, vector }: Routine, maps: SourceMaps): string {
  if (kind !== 'called') return FIXED_NAMES[kind];
  const [map, address] = [mapAt(site, maps), addressOf(site)];
  const label = map.labelAt(address) ?? map.labelBefore(address);
  const name = label ? fromLabel(label, address) : hex16(address);
  return vector === undefined ? name : `${name} (${Vector[vector].toUpperCase()})`;
}

export function profileOf({ from, to, routines, sites }: Recording, maps: SourceMaps): Profile {
  const costs = (inInterrupt: boolean): RoutineCost[] =>
    routines
      .filter((routine) => routine.kind !== 'idle' && routine.inInterrupt === inInterrupt)
      .sort((a, b) => b.total - a.total || b.self - a.self)
      .map((routine) => {
        const { site, calls, self, total, worst } = routine;
        const name = routineName(routine, maps);
        return { name, address: addressOf(site), at: lineAt(site, maps), calls, self, total, worst };
      });
  return {
    cycles: to - from,
    idle: routines.find(({ kind }) => kind === 'idle')?.self ?? 0,
    routines: costs(false),
    interrupts: costs(true),
    files: lineCosts(sites, maps),
  };
}

/** A macro's instructions count on their own lines, and again on each line that led to them. */
function lineCosts(sites: SiteCounts, maps: SourceMaps): Profile['files'] {
  const files = new Map<string, Map<number, LineCost>>();
  const costAt = ({ file, line }: SourceLocation): LineCost => {
    const lines = files.get(file) ?? new Map<number, LineCost>();
    const cost = lines.get(line) ?? { line, runs: 0, cycles: 0, inCalls: 0, idle: 0 };
    files.set(file, lines.set(line, cost));
    return cost;
  };
  for (let site = 0; site < SITES; site++) {
    if (sites.cycles[site] + sites.idle[site] + sites.inCalls[site] === 0) continue;
    const map = mapAt(site, maps);
    const placement = map.placementAt(addressOf(site));
    if (!placement) continue;
    const calls = macroCalls(placement);
    // A macro call has run as often as the first instruction that it made.
    for (const call of calls.slice(map.macrosEntered(addressOf(site))))
      costAt(call.at).runs += sites.runs[site];
    costAt(placement.at).runs += sites.runs[site];
    for (const cost of new Set([...calls, placement].map(({ at }) => costAt(at)))) {
      cost.cycles += sites.cycles[site];
      cost.inCalls += sites.inCalls[site];
      cost.idle += sites.idle[site];
    }
  }
  return Array.from(files, ([file, lines]) => ({
    file,
    lines: [...lines.values()].sort((a, b) => a.line - b.line),
  }));
}
