import type { DebugProtocol } from '@vscode/debugprotocol';
import { type BoundBeam, whyOutOfReach } from '../debugger/breakpoints/beam-places';
import type { Binding, WantedBreakpoint } from '../debugger/breakpoints/breakpoints';
import type { Debugger } from '../debugger/debugger';
import type { FaultName } from '../debugger/faults/fault';
import { LineChanges } from '../debugger/source/line-changes';
import { type ClientPositions, NOT_BUILT } from './client-positions';
import { memoryReference } from './memory';

type WithoutId<Breakpoint> = Breakpoint extends unknown ? Omit<Breakpoint, 'id'> : never;

function waiting(id: number, message: string): DebugProtocol.Breakpoint {
  return { id, verified: false, reason: 'pending', message };
}

function describeOnBeam(id: number, problem: string | undefined): DebugProtocol.Breakpoint {
  return problem ? waiting(id, problem) : { id, verified: true };
}

/** The breakpoints that the client has asked for, kept from before the launch and across restarts. */
export class BreakpointBook {
  /** Their lines are the editor's. */
  private readonly groups = new Map<string, WantedBreakpoint[]>();
  /** For a group of lines: their source, and its text when they were counted. */
  private readonly sources = new Map<string, { source: DebugProtocol.Source; text?: string }>();
  /** Each of those on a line, with the line that it has in the running program. */
  private readonly asBuilt = new WeakMap<WantedBreakpoint, WantedBreakpoint & { line: number }>();
  /** By group, those on a beam, with what the client was last told against each. */
  private readonly onBeam = new Map<string, { id: number; beam: BoundBeam; told?: string }[]>();
  faults: FaultName[] = [];
  private session?: Debugger;
  private lastId = 0;

  constructor(private readonly client: { readonly positions: ClientPositions }) {}

  /** Replaces a group. The client sends those that it has not changed again, and they stay as they were. */
  set(
    group: string,
    asked: readonly WithoutId<WantedBreakpoint>[],
    source?: DebugProtocol.Source,
  ): { breakpoints: DebugProtocol.Breakpoint[] } {
    const keyOf = (breakpoint: object): string => JSON.stringify({ ...breakpoint, id: undefined });
    const before = new Map(this.groups.get(group)?.map((wanted) => [keyOf(wanted), wanted]));
    const wanted = asked.map((each) => {
      const kept = before.get(keyOf(each));
      before.delete(keyOf(each));
      return kept ?? { ...each, id: ++this.lastId };
    });
    this.groups.set(group, wanted);
    if (source) this.sources.set(group, { source, text: this.textOf(source) });
    return { breakpoints: this.bind(group, wanted) };
  }

  setFaults(faults: FaultName[]): void {
    this.faults = faults;
    this.session?.tripwires.setFaults(faults);
  }

  /** Moves them all to a new launch, or with none takes them out of use. */
  bindAll(session: Debugger | undefined): DebugProtocol.Breakpoint[] {
    this.session = session;
    return this.bindAgain();
  }

  bindAgain(): DebugProtocol.Breakpoint[] {
    this.setFaults(this.faults);
    for (const group of this.sources.keys()) this.followEdits(group);
    return [...this.groups].flatMap(([group, wanted]) => this.bind(group, wanted));
  }

  /** Those that a change to a CRTC has put out of its beam's reach, or back within it, since the client was told. */
  takeChanged(): DebugProtocol.Breakpoint[] {
    return [...this.onBeam.values()].flat().flatMap((each) => {
      const problem = whyOutOfReach(each.beam);
      if (problem === each.told) return [];
      each.told = problem;
      return [describeOnBeam(each.id, problem)];
    });
  }

  private textOf(source: DebugProtocol.Source): string | undefined {
    const { positions } = this.client;
    return source.sourceReference ? undefined : positions.texts.shown(positions.ourPath(source));
  }

  /** Moves breakpoints with their lines, as the editor has, though it may have yet to say so. */
  private followEdits(group: string): void {
    const counted = this.sources.get(group);
    const text = counted && this.textOf(counted.source);
    if (counted?.text === undefined || text === undefined || text === counted.text) return;
    const changes = new LineChanges(counted.text, text);
    const moved = (each: WantedBreakpoint): WantedBreakpoint => {
      if (each.kind !== 'line') return each;
      const follower = { ...each, line: changes.nearestNew(each.line) };
      this.asBuilt.set(follower, this.asBuilt.get(each) ?? each);
      return follower;
    };
    this.groups.set(group, this.groups.get(group)?.map(moved) ?? []);
    counted.text = text;
  }

  /** None for a line that the running program does not have. */
  private inProgram(wanted: WantedBreakpoint, source?: DebugProtocol.Source): WantedBreakpoint | undefined {
    if (wanted.kind !== 'line' || !source) return wanted;
    const { positions } = this.client;
    const line = positions.builtLine(source, positions.clientLine(wanted.line));
    if (line === undefined) return undefined;
    // The same object keeps its count of hits.
    if (this.asBuilt.get(wanted)?.line !== line) this.asBuilt.set(wanted, { ...wanted, line });
    return this.asBuilt.get(wanted);
  }

  private bind(group: string, wanted: WantedBreakpoint[]): DebugProtocol.Breakpoint[] {
    const source = this.sources.get(group)?.source;
    const placed = wanted.flatMap((each) => this.inProgram(each, source) ?? []);
    const bindings = this.session?.tripwires.setBreakpoints(group, placed);
    const onBeam = bindings?.flatMap((binding, index) => {
      const beam = 'problem' in binding ? undefined : binding.beam;
      return beam ? [{ id: placed[index].id, beam, told: whyOutOfReach(beam) }] : [];
    });
    this.onBeam.set(group, onBeam ?? []);
    const byId = new Map(bindings?.map((binding, index) => [placed[index].id, binding]));
    return wanted.map((each) => {
      const binding = byId.get(each.id);
      if (binding) return this.describe(each, binding, source);
      return waiting(each.id, bindings ? NOT_BUILT : 'No program is being debugged');
    });
  }

  private describe(
    { id, kind }: WantedBreakpoint,
    binding: Binding,
    source?: DebugProtocol.Source,
  ): DebugProtocol.Breakpoint {
    if ('problem' in binding) return { id, verified: false, reason: 'failed', message: binding.problem };
    const { positions } = this.client;
    const { at, sites, beam } = binding;
    if (beam) return describeOnBeam(id, whyOutOfReach(beam));
    if (kind === 'line' || !sites)
      return { id, verified: true, line: at && positions.editorLine(at, source) };
    return {
      id,
      verified: true,
      ...(at && positions.locate(at)),
      instructionReference: memoryReference(sites[0].address),
    };
  }
}
