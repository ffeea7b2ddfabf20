import { InputError } from '../../base/input-error';
import type { Machine } from '../../machine/machine';
import type { RunLimits } from '../../machine/run-loop';
import type { Debugger } from '../debugger';

export const NAMED_STRETCHES = ['frame', 'second', 'sinceStop', 'history'] as const;

/** Counted from the program's first instruction. Frame n begins at the nth fall of FS. */
export interface StretchRange {
  unit: 'frames' | 'cycles';
  from: number;
  to: number;
}

export type Stretch = (typeof NAMED_STRETCHES)[number] | StretchRange;

/** A stretch in the machine's own counts. Each end is the first point at which any of its limits is reached. */
export interface Bounds {
  from: Pick<RunLimits, 'cycles' | 'frames' | 'ticks'>;
  to: { cycles: number; frames?: number };
  /** A frame that begins no later than `from`, where that is given in ticks. */
  earlierFrame?: number;
}

export function boundsOf(stretch: Stretch, session: Debugger): Bounds {
  const { machine, resumedAt, player } = session;
  const { cycles, frames } = machine;
  const { start, end } = player.history;
  switch (stretch) {
    case 'frame':
      return frames > start.frames
        ? { from: { frames: frames - 1 }, to: { cycles, frames } }
        : { from: { cycles: start.cycles }, to: { cycles } };
    case 'second':
      return lastSeconds(machine, 1);
    case 'sinceStop':
      return { from: { cycles: Math.min(resumedAt, cycles) }, to: { cycles: Math.max(resumedAt, cycles) } };
    case 'history':
      return { from: { cycles: start.cycles }, to: { cycles: end.cycles } };
    default:
      return rangeBounds(stretch, session);
  }
}

export function lastSeconds(machine: Machine, seconds: number): Bounds {
  return {
    from: { ticks: machine.clock.ticks - Math.round(seconds * machine.ticksPerSecond) },
    to: { cycles: machine.cycles },
    earlierFrame: machine.frames - Math.ceil(seconds / machine.mainboard.video.secondsPerFrame) - 1,
  };
}

function rangeBounds({ unit, from, to }: StretchRange, { launch, player }: Debugger): Bounds {
  const { start, end } = player.history;
  const zero = launch.start[unit];
  const [first, last] = [start[unit] - zero, end[unit] - zero];
  if (to <= from) throw new InputError(`the range must end after it begins, not run from ${from} to ${to}`);
  // The last frame is still under way, and has some of its cycles.
  if (to <= first || from > (unit === 'frames' ? last : last - 1))
    throw new InputError(`the history has ${unit} ${first} to ${last}, and nothing of ${from} to ${to}`);
  return unit === 'frames'
    ? { from: { frames: zero + from }, to: { cycles: end.cycles, frames: zero + to } }
    : { from: { cycles: zero + from }, to: { cycles: Math.min(zero + to, end.cycles) } };
}
