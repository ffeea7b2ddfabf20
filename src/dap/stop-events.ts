import { Event, OutputEvent } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Debugger, Stop } from '../debugger/debugger';

export const THREAD_ID = 1;

function sentence(text: string): string {
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}

/** What the client is told when the machine stops. */
export function stopEvents(stop: Stop, session: Debugger): DebugProtocol.Event[] {
  const stopped = (body: DebugProtocol.StoppedEvent['body']): DebugProtocol.Event =>
    new Event('stopped', { threadId: THREAD_ID, allThreadsStopped: true, ...body });
  switch (stop.kind) {
    case 'breakpoint':
      return [stopped({ reason: 'breakpoint', hitBreakpointIds: stop.ids })];
    case 'returned':
      return [
        new OutputEvent(`The program has returned, after ${session.cycles} cycles. Restart runs it again.\n`),
        stopped({ reason: 'returned', description: 'Program returned' }),
      ];
    case 'fault':
      return [
        new OutputEvent(`${sentence(stop.message)}\n`, 'stderr'),
        stopped({ reason: 'exception', description: 'Cannot go on', text: sentence(stop.message) }),
      ];
    case 'frame':
      return [stopped({ reason: 'step', description: 'Paused at the end of a frame' })];
    default:
      return [stopped({ reason: stop.kind })];
  }
}
