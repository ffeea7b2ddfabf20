import type { DebugProtocol } from '@vscode/debugprotocol';
import { type BoundBeam, whyOutOfReach } from '../debugger/breakpoints/beam-places';
import type { Binding, WantedBreakpoint } from '../debugger/breakpoints/breakpoints';
import type { Debugger } from '../debugger/debugger';
import type { FaultName } from '../debugger/faults/fault';
import type { ClientPositions } from './client-positions';
import { memoryReference } from './memory';

type WithoutId<Breakpoint> = Breakpoint extends unknown ? Omit<Breakpoint, 'id'> : never;

function describeOnBeam(id: number, problem: string | undefined): DebugProtocol.Breakpoint {
  return problem ? { id, verified: false, reason: 'pending', message: problem } : { id, verified: true };
}

/** The breakpoints that the client has asked for, kept from before the launch and across restarts. */
export class BreakpointBook {
  private readonly groups = new Map<string, WantedBreakpoint[]>();
  /** By group, those on a beam, with what the client was last told against each. */
  private readonly onBeam = new Map<string, { id: number; beam: BoundBeam; told?: string }[]>();
  private faults: FaultName[] = [];
  private session?: Debugger;
  private lastId = 0;

  constructor(private readonly client: { readonly positions: ClientPositions }) {}

  /** Replaces a group. The client sends those that it has not changed again, and they stay as they were. */
  set(
    group: string,
    asked: readonly WithoutId<WantedBreakpoint>[],
  ): { breakpoints: DebugProtocol.Breakpoint[] } {
    const keyOf = (breakpoint: object): string => JSON.stringify({ ...breakpoint, id: undefined });
    const before = new Map(this.groups.get(group)?.map((wanted) => [keyOf(wanted), wanted]));
    const wanted = asked.map((each) => {
      const kept = before.get(keyOf(each));
      before.delete(keyOf(each));
      return kept ?? { ...each, id: ++this.lastId };
    });
    this.groups.set(group, wanted);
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

  private bind(group: string, wanted: WantedBreakpoint[]): DebugProtocol.Breakpoint[] {
    const bindings = this.session?.tripwires.setBreakpoints(group, wanted);
    const onBeam = bindings?.flatMap((binding, index) => {
      const beam = 'problem' in binding ? undefined : binding.beam;
      return beam ? [{ id: wanted[index].id, beam, told: whyOutOfReach(beam) }] : [];
    });
    this.onBeam.set(group, onBeam ?? []);
    return wanted.map((each, index) =>
      bindings
        ? this.describe(each, bindings[index])
        : { id: each.id, verified: false, reason: 'pending', message: 'No program is being debugged' },
    );
  }

  private describe({ id, kind }: WantedBreakpoint, binding: Binding): DebugProtocol.Breakpoint {
    if ('problem' in binding) return { id, verified: false, reason: 'failed', message: binding.problem };
    const { at, sites, beam } = binding;
    if (beam) return describeOnBeam(id, whyOutOfReach(beam));
    const line = at && this.client.positions.clientLine(at.line);
    if (kind === 'line' || !sites) return { id, verified: true, line };
    return {
      id,
      verified: true,
      line,
      source: at && this.client.positions.source(at.file),
      instructionReference: memoryReference(sites[0].address),
    };
  }
}
