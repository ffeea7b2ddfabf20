import { Event, OutputEvent } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Debugger } from '../debugger/debugger';
import { FAULTS } from '../debugger/faults/fault';
import { surpriseAt } from '../debugger/source/surprises';
import type { BreakpointStop, Stop } from '../debugger/stop';
import type { Ending } from '../project/running/endings';
import type { StoppedBody } from './custom-messages';

export const THREAD_ID = 1;

const BREAKPOINT_REASONS: Readonly<Record<BreakpointStop['on'], string>> = {
  line: 'breakpoint',
  label: 'function breakpoint',
  beam: 'function breakpoint',
  instruction: 'instruction breakpoint',
  data: 'data breakpoint',
};

function sentence(text: string): string {
  return `${text[0].toUpperCase()}${text.slice(1)}${/[.?]$/.test(text) ? '' : '.'}`;
}

/** A title and a text, for the stops that a client shows as exceptions. */
export function exceptionOf(stop: Stop | undefined): { description: string; text: string } | undefined {
  switch (stop?.kind) {
    case 'assertion':
      return { description: 'Assertion failed', text: stop.message };
    case 'exception':
      return { description: FAULTS[stop.name].title, text: sentence(stop.message) };
    case 'fault':
      return { description: 'Cannot go on', text: sentence(stop.message) };
    default:
      return undefined;
  }
}

function wayBack(stop: Stop): string | undefined {
  if (stop.kind !== 'exception' && stop.kind !== 'fault') return undefined;
  return stop.kind === 'exception' && stop.cause
    ? 'Go back to the write'
    : 'Go back to just before this line ran';
}

function stopped(body: StoppedBody): DebugProtocol.Event {
  return new Event('stopped', { threadId: THREAD_ID, allThreadsStopped: true, ...body });
}

/** With no stop to show a fault, it must catch the user's eye by itself. */
export function endingOutput(ending: Ending, { cycles }: Debugger): DebugProtocol.Event {
  return ending.kind === 'returned'
    ? new OutputEvent(`The program has returned, after ${cycles} cycles. Restart runs it again.\n`)
    : new OutputEvent(`${sentence(ending.message)}\n`, 'important');
}

/** What the client is told when the machine stops. */
export function stopEvents(stop: Stop, session: Debugger): DebugProtocol.Event[] {
  const surprise = 'address' in stop ? undefined : surpriseAt(session.machine.cpu.pc, session.sources)?.full;
  return [...(surprise ? [new OutputEvent(`${surprise}\n`)] : []), ...eventsFor(stop, session)];
}

function eventsFor(stop: Stop, session: Debugger): DebugProtocol.Event[] {
  const exception = exceptionOf(stop);
  if (exception)
    return [
      new OutputEvent(`${exception.text}\n`, 'stderr'),
      stopped({ reason: 'exception', ...exception, stepBack: wayBack(stop) }),
    ];
  switch (stop.kind) {
    case 'breakpoint': {
      const event = stopped({
        reason: BREAKPOINT_REASONS[stop.on],
        hitBreakpointIds: stop.ids,
        text: stop.message,
      });
      return stop.message ? [new OutputEvent(`${stop.message}\n`), event] : [event];
    }
    case 'returned':
      return [endingOutput(stop, session), stopped({ reason: 'returned', description: 'Program returned' })];
    case 'frame':
      return [stopped({ reason: 'step', description: 'Paused at the end of a frame' })];
    case 'startOfHistory':
      return [
        new OutputEvent('This is the start of history: there is nothing earlier to go back to.\n'),
        stopped({ reason: 'entry', description: 'Start of history' }),
      ];
    default:
      return [stopped({ reason: stop.kind })];
  }
}
