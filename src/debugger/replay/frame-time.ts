/** Time in frames and parts of one, from the start of the frame in which the program began. */
import { SLOW_CYCLE_TICKS } from '../../chips/mc6883/mc6883';
import type { Machine } from '../../machine/machine';
import type { Launch } from '../../project/launch';

type Launched = Pick<Launch, 'machine' | 'start'>;

/** Every frame is this long, and the first begins at tick 0. */
export function ticksPerFrame(machine: Machine): number {
  return machine.cyclesPerFrame * SLOW_CYCLE_TICKS;
}

export function frameTime({ machine, start }: Launched, ticks = machine.clock.ticks): number {
  return ticks / ticksPerFrame(machine) - start.frames;
}

export function ticksAt({ machine, start }: Launched, time: number): number {
  return Math.round((start.frames + time) * ticksPerFrame(machine));
}
