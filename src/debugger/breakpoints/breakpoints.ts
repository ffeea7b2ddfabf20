import type { Placement } from '../../assembler/assembly';
import { groupBy } from '../../base/group-by';
import { InputError } from '../../base/input-error';
import { Trap } from '../../machine/run-loop';
import { type EvaluationScope, seenFrom } from '../expressions/evaluate';
import type { BeamTarget } from '../history/follow-beam';
import type { Sighting } from '../source/recogniser';
import type { BreakpointStop } from '../stop';
import { type BeamPlace, bindBeam, type BoundBeam } from './beam-places';
import { dataTarget } from './data-targets';
import { type Access, type DataBreakpoint, DataWatch } from './data-watch';
import { bindCode, type BoundCode, type CodePlace, type Site } from './places';
import { Scout } from '../source/scout';
import { type Log, Trigger, type TriggerSettings } from './trigger';

/** A breakpoint as the user asked for it. It outlives any one launch. */
export type WantedBreakpoint = TriggerSettings &
  (CodePlace | BeamPlace | { kind: 'data'; dataId: string; access: Access });

/** Where a breakpoint is in force, or why it is not. */
export type Binding = { problem: string } | (Partial<BoundCode> & { beam?: BoundBeam });

interface Bound extends Partial<BoundCode> {
  wanted: WantedBreakpoint;
  trigger: Trigger;
  data?: DataBreakpoint;
  beam?: BoundBeam;
}

interface Hit {
  site: Site;
  bound: Bound;
}

/** The breakpoints of one launch. */
export class Breakpoints {
  /** Not 0 at each address that may have one, and at all of them while a register of the CPU is watched. */
  readonly traps = new Uint8Array(0x10000);
  onBeam: readonly (BoundBeam & { trigger: Trigger })[] = [];
  private readonly groups = new Map<string, Bound[]>();
  /** By address, or by line. */
  private sites = new Map<number | Placement, Hit[]>();
  /** The addresses of those on the firmware's lines. */
  private inFirmware = new Set<number>();
  private readonly scout: Scout;
  private readonly dataWatch: DataWatch<DataBreakpoint>;

  constructor(
    private readonly scope: EvaluationScope,
    private readonly log: Log,
  ) {
    this.dataWatch = new DataWatch(scope.machine);
    this.scout = new Scout(scope.sources, Trap.MayHaveBreakpoint);
    this.scout.tables.push(this.traps);
  }

  /** Traps come and go as the machine runs, so a table into which they are merged must be told too. */
  mirrorIn(merged: Uint8Array): void {
    this.scout.tables.push(merged);
  }

  /** Replaces those of a group. One whose id was there before keeps its count of hits. */
  set(group: string, wanted: readonly WantedBreakpoint[]): Binding[] {
    const before = this.groups.get(group) ?? [];
    const bindings = wanted.map(
      (each) => before.find((bound) => bound.wanted === each) ?? this.tryToBind(each),
    );
    this.groups.set(
      group,
      bindings.filter((binding) => 'trigger' in binding),
    );
    this.index();
    return bindings;
  }

  clear(): void {
    this.groups.clear();
    this.index();
  }

  /** To be asked before the instruction at a trap. */
  atInstruction(backwards: boolean): BreakpointStop | undefined {
    const { pc } = this.scope.machine.cpu;
    if (!this.traps[pc]) return undefined;
    const seen = this.scout.findsAt(pc) ?? (this.inFirmware.has(pc) ? this.scope.sources.at(pc) : undefined);
    const [onAddress, onLine] = [this.sites.get(pc), seen && this.onLine(seen, pc)];
    const here = onAddress && onLine ? [...onAddress, ...onLine] : (onAddress ?? onLine);
    const hits = here?.filter(({ bound }) => bound.trigger.reached(backwards));
    if (!hits?.length) return undefined;
    const depths = hits.flatMap(({ site }) => site.macroDepth ?? []);
    return {
      kind: 'breakpoint',
      on: hits[0].bound.wanted.kind,
      ids: hits.map(({ bound }) => bound.trigger.id),
      macroDepth: depths.length ? Math.min(...depths) : undefined,
    };
  }

  /** To be called at a trap when the instruction there is going to run. */
  passing(): void {
    this.dataWatch.beforeInstruction();
  }

  /** For `PlayLimits.justStopped`. */
  readonly settle = (): void => this.dataWatch.settle();

  /** To be asked whenever the machine has stopped between instructions. */
  afterInstruction(backwards: boolean): BreakpointStop | undefined {
    const hits = this.dataWatch.take().filter(({ breakpoint }) => breakpoint.trigger.reached(backwards));
    if (!hits.length) return undefined;
    const [{ breakpoint, wrote }] = hits;
    const by = this.scope.sources.whereIs(this.scope.machine.cpu.instructionAddress);
    const message = `${breakpoint.description} was ${wrote ? 'written' : 'read'} by ${by}`;
    return { kind: 'breakpoint', on: 'data', ids: hits.map((hit) => hit.breakpoint.trigger.id), message };
  }

  /** To be asked with those of `onBeam` that the beams have just come to. */
  afterBeam(reached: readonly BeamTarget[]): BreakpointStop | undefined {
    const hits = this.onBeam.filter((each) => reached.includes(each) && each.trigger.reached(false));
    return hits.length
      ? { kind: 'breakpoint', on: 'beam', ids: hits.map(({ trigger }) => trigger.id) }
      : undefined;
  }

  /** Drops what was seen on the way to somewhere else. */
  forget(): void {
    this.dataWatch.take();
  }

  /** Of lines that are the same in every byte, one that has a breakpoint is taken to be there. */
  private onLine({ map, placement, twins }: Sighting, address: number): Hit[] | undefined {
    if (twins.length === 0) return this.sites.get(placement);
    const line = [placement, ...twins].find((each) => this.sites.has(each));
    if (line) map.recogniser.prefer(line, address);
    return line && this.sites.get(line);
  }

  private tryToBind(wanted: WantedBreakpoint): Bound | { problem: string } {
    const { scope } = this;
    try {
      const viewpoint = wanted.kind === 'line' ? { file: wanted.path, line: wanted.line } : undefined;
      const trigger = new Trigger(wanted, seenFrom(viewpoint, scope), this.log);
      if (wanted.kind === 'data')
        return {
          wanted,
          trigger,
          data: { ...dataTarget(wanted.dataId, scope), access: wanted.access, trigger },
        };
      if (wanted.kind === 'beam') return { wanted, trigger, beam: bindBeam(wanted, scope.machine) };
      return { wanted, trigger, ...bindCode(wanted, scope) };
    } catch (error) {
      if (error instanceof InputError) return { problem: error.message };
      throw error;
    }
  }

  private index(): void {
    const all = [...this.groups.values()].flat();
    this.traps.fill(0);
    const hits = all.flatMap((bound) => bound.sites?.map((site) => ({ site, bound })) ?? []);
    this.sites = groupBy(hits, ({ site }) => site.placement ?? site.address);
    const lines = hits.flatMap(({ site }) => site.placement ?? []);
    const { program } = this.scope.sources;
    this.inFirmware = new Set(lines.filter((line) => !program.has(line)).map(({ address }) => address));
    for (const address of [
      ...this.inFirmware,
      ...hits.flatMap(({ site }) => (site.placement ? [] : site.address)),
    ])
      this.traps[address] = 1;
    this.onBeam = all.flatMap(({ beam, trigger }) => (beam ? [{ ...beam, trigger }] : []));
    this.dataWatch.set(all.flatMap(({ data }) => data ?? []));
    if (this.dataWatch.watchesCpu) this.traps.fill(1);
    this.scout.seek(lines.filter((line) => program.has(line)));
  }
}
