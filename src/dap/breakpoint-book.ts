import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Binding, WantedBreakpoint } from '../debugger/breakpoints/breakpoints';
import type { Debugger } from '../debugger/debugger';
import type { FaultName } from '../debugger/faults/fault';
import type { ClientPositions } from './client-positions';
import { memoryReference } from './memory';

type WithoutId<Breakpoint> = Breakpoint extends unknown ? Omit<Breakpoint, 'id'> : never;

/** The breakpoints that the client has asked for, kept from before the launch and across restarts. */
export class BreakpointBook {
  private readonly groups = new Map<string, WantedBreakpoint[]>();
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

  private bind(group: string, wanted: WantedBreakpoint[]): DebugProtocol.Breakpoint[] {
    const bindings = this.session?.tripwires.setBreakpoints(group, wanted);
    return wanted.map((each, index) =>
      bindings
        ? this.describe(each, bindings[index])
        : { id: each.id, verified: false, reason: 'pending', message: 'No program is being debugged' },
    );
  }

  private describe({ id, kind }: WantedBreakpoint, binding: Binding): DebugProtocol.Breakpoint {
    if ('problem' in binding) return { id, verified: false, reason: 'failed', message: binding.problem };
    const { at, sites } = binding;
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
