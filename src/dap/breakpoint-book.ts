import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Binding, LineBreakpoint } from '../debugger/breakpoints';
import type { Debugger } from '../debugger/debugger';
import { pathKey } from '../project/paths';
import { type ClientPositions, ourPath } from './client-positions';

/** The breakpoints that the client has asked for, kept from before the launch and across restarts. */
export class BreakpointBook {
  private readonly files = new Map<string, { path: string; wanted: LineBreakpoint[] }>();
  private lastId = 0;

  constructor(private readonly positions: ClientPositions) {}

  set(
    args: DebugProtocol.SetBreakpointsArguments,
    session: Debugger | undefined,
  ): DebugProtocol.Breakpoint[] {
    const path = ourPath(args.source);
    const lines = args.breakpoints?.map(({ line }) => line) ?? args.lines ?? [];
    const wanted = lines.map((line) => ({ id: ++this.lastId, path, line: this.positions.ourLine(line) }));
    this.files.set(pathKey(path), { path, wanted });
    if (session) return this.bind(path, wanted, session);
    return wanted.map(({ id }) => ({ id, verified: false, reason: 'pending', message: 'Not assembled yet' }));
  }

  bindAll(session: Debugger): DebugProtocol.Breakpoint[] {
    return [...this.files.values()].flatMap(({ path, wanted }) => this.bind(path, wanted, session));
  }

  private bind(path: string, wanted: LineBreakpoint[], session: Debugger): DebugProtocol.Breakpoint[] {
    return session
      .setBreakpoints(path, wanted)
      .map((binding, index) => this.describe(wanted[index].id, binding));
  }

  private describe(id: number, binding: Binding): DebugProtocol.Breakpoint {
    if ('problem' in binding) return { id, verified: false, reason: 'failed', message: binding.problem };
    return { id, verified: true, line: this.positions.clientLine(binding.line) };
  }
}
