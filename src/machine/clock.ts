import { SLOW_CYCLE_TICKS } from '../chips/mc6883/mc6883';

export interface ClockState {
  cycles: number;
  drift: number;
  lastCycleTicks: number;
}

/** Time since power-on, in CPU cycles and in ticks of the crystal. An access happens at the end of its cycle. */
export class Clock {
  cycles = 0;
  /** The cycle at which the devices next need attention. It follows from their state, so it is not saved. */
  deadline = 0;
  lastCycleTicks = SLOW_CYCLE_TICKS;
  /** Ticks gained or lost by cycles that were not slow ones. */
  private drift = 0;

  get ticks(): number {
    return this.cycles * SLOW_CYCLE_TICKS + this.drift;
  }

  /** Slow cycles in a steady run need only `cycles++`. */
  countCycle(ticks: number): void {
    this.cycles++;
    this.drift += ticks - SLOW_CYCLE_TICKS;
    this.lastCycleTicks = ticks;
  }

  save(): ClockState {
    return { cycles: this.cycles, drift: this.drift, lastCycleTicks: this.lastCycleTicks };
  }

  restore(state: ClockState): void {
    ({ cycles: this.cycles, drift: this.drift, lastCycleTicks: this.lastCycleTicks } = state);
  }
}
