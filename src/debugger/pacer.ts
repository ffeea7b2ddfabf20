import { SLOW_CYCLE_TICKS } from '../chips/mc6883/mc6883';
import type { Speed } from '../protocol/speeds';
import type { Debugger } from './debugger';
import { ticksPerFrame } from './replay/frame-time';

/** The longest that requests wait while the machine runs flat out. */
const LONGEST_SLICE_MS = 12;
/** In slow motion a frame is run in parts, so that no sleep is longer than this. */
const LONGEST_SLEEP_MS = 25;
/** Time lost beyond this, to a busy or sleeping host, is given up rather than raced through. */
const LONGEST_LAG_MS = 100;

/** Keeps a running debugger in step with real time, a frame at a time, sleeping in between. */
export class Pacer {
  private timer?: ReturnType<typeof setTimeout>;
  /** The real time at which the machine's present moment is due. */
  private dueAt = 0;

  /** `afterSlice` is called each time that the machine has run, and so once when it has stopped. */
  constructor(
    private readonly session: Debugger,
    public speed: Speed,
    private readonly afterSlice: () => void,
  ) {}

  /** The first slice runs at once. */
  start(): void {
    this.cancel();
    this.dueAt = performance.now();
    this.slice();
  }

  cancel(): void {
    clearTimeout(this.timer);
  }

  private slice(): void {
    const { session, speed } = this;
    const { machine } = session;
    const began = performance.now();
    this.dueAt = Math.max(this.dueAt, began - LONGEST_LAG_MS);

    const cyclesPerMs = machine.ticksPerSecond / SLOW_CYCLE_TICKS / 1000;
    const multiple = speed === 'unlimited' ? Infinity : speed;
    const stretch = Math.ceil(LONGEST_SLEEP_MS * cyclesPerMs * multiple);
    let now: number;
    do {
      const [before, wasRewinding] = [machine.seconds, session.rewinding];
      // Input then comes between frames, where a change in the program's cycles cannot move it to another.
      session.run(machine.cycles + stretch, (machine.frames + 1) * ticksPerFrame(machine));
      if (!wasRewinding) this.dueAt += ((machine.seconds - before) * 1000) / multiple;
      now = performance.now();
    } while (!session.stop && this.dueAt <= now && now - began < LONGEST_SLICE_MS);

    if (!session.stop) this.timer = setTimeout(() => this.slice(), Math.max(0, this.dueAt - now));
    this.afterSlice();
  }
}
