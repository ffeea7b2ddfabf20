import type { Ending } from '../project/running/endings';
import type { Fault } from './faults/fault';

export interface BreakpointStop {
  kind: 'breakpoint';
  on: 'line' | 'label' | 'instruction' | 'data' | 'beam';
  ids: number[];
  /** How many macro calls deep its line is. */
  macroDepth?: number;
  message?: string;
}

/** Why the machine is not running. One with an `address` is shown at that instruction, which has run. */
export type Stop =
  | { kind: 'entry' | 'step' | 'pause' | 'goto' | 'startOfHistory' }
  /** With a display, it is where one of its frames has just ended. */
  | { kind: 'frame'; display?: string }
  | BreakpointStop
  | (BreakpointStop & { address: number })
  | Ending
  | { kind: 'assertion'; message: string }
  | ({ kind: 'exception' } & Fault);

/** One that the program has brought on itself. */
export type Interruption = Extract<Stop, { message: string }>;

export function isInterruption(stop: Stop): stop is Interruption {
  return ['fault', 'exception', 'assertion', 'returned'].includes(stop.kind);
}
