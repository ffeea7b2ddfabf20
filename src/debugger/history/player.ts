import type { SavedState } from '../../formats/saved-state';
import type { InputEvent } from '../../machine/input';
import { Machine } from '../../machine/machine';
import type { RunLimits } from '../../machine/run-loop';
import { CallStack } from '../calls/call-stack';
import type { Edition } from '../source/source-map';
import {
  type Happening,
  History,
  type HistoryLimits,
  type Milestone,
  type Moment,
  type Snapshot,
} from './history';
import type { Journal, TimedInput } from './journal';
import { pack, unpack } from './packed-state';

/** A seek replays up to this many, which takes a few milliseconds. */
const FRAMES_BETWEEN_SNAPSHOTS = 12;
/** Enough for a display at a usual rate to finish one whole frame, and begin the one that it is on. */
const FRAMES_TO_REDRAW = 3;

export interface PlayLimits extends RunLimits {
  /** Called when the machine has been stopped, before any edit or input of that moment is replayed. */
  justStopped?: () => void;
}

/** A machine and its call stack at some point in a history. Past the end, it makes more history. */
export class Player {
  readonly callStack: CallStack;
  readonly history: History;
  /** The build whose bytes a patch has put in memory, at this point. */
  patchedTo?: Edition;
  private nextHappening = 0;
  /** Input for beyond the end of the history, the soonest last. */
  private toCome: TimedInput[] = [];

  /** With no history, one begins where the machine is now. */
  constructor(
    readonly machine: Machine,
    from?: History | HistoryLimits,
    calls: SavedState['calls'] = [],
  ) {
    this.callStack = new CallStack(machine, calls);
    this.history = from instanceof History ? from : new History(this.snapshot(), from);
  }

  /** There is history after this point. */
  get inPast(): boolean {
    return this.machine.cycles < this.history.end.cycles;
  }

  /** The cycle of the next input or edit that is to be replayed. */
  get nextHappeningAt(): number {
    return this.history.happening(this.nextHappening)?.cycles ?? Infinity;
  }

  get planned(): TimedInput[] {
    return this.toCome.toReversed();
  }

  /** There is a future that the user's input would replace. */
  get hasFuture(): boolean {
    return this.inPast || this.toCome.length > 0;
  }

  /** What the user has done, either side of this point. */
  journalled(): ReturnType<Journal['around']> {
    return this.history.journal.around(this.nextHappening);
  }

  /** Starts a new future, in which each input is given as the machine gets to its time. */
  plan(inputs: readonly TimedInput[]): void {
    this.history.cutAt(this.milestone(), this.nextHappening);
    this.toCome = inputs.toReversed();
    this.givePlanned();
  }

  /** Another machine on the same history, for putting questions to the past without disturbing this one. */
  spare(): Player {
    const spare = new Player(new Machine(this.machine.config), this.history);
    spare.jumpTo(this.history.start);
    return spare;
  }

  /** As `Machine.run`, with whatever happened on the way happening again. */
  advance(limits: PlayLimits): boolean {
    const { machine, history } = this;
    const { cycles = Infinity, frames = Infinity, ticks = Infinity } = limits;
    for (let stopped = false; ;) {
      this.replayHappenings();
      this.extendHistory();
      this.givePlanned();
      if (stopped || machine.cycles >= cycles || machine.frames >= frames || machine.clock.ticks >= ticks)
        return stopped;
      stopped = machine.run({
        ...limits,
        cycles: Math.min(
          cycles,
          this.nextHappeningAt,
          this.toCome.length && this.inPast ? history.end.cycles : Infinity,
        ),
        ticks: Math.min(ticks, this.nextPlannedAt),
        frames: Math.min(frames, history.newest.frames + FRAMES_BETWEEN_SNAPSHOTS),
      });
      if (stopped) limits.justStopped?.();
    }
  }

  /** Leaves the pictures as they were. */
  jumpTo(snapshot: Snapshot): void {
    this.machine.restore(unpack(snapshot.state));
    this.machine.displays.forEach(({ sweep }, index) => sweep.resume?.(snapshot.tallies[index]));
    this.callStack.top = snapshot.callStack;
    this.patchedTo = snapshot.patchedTo;
    this.nextHappening = snapshot.nextHappening;
  }

  /**
   * Goes to the first point between instructions at or after a cycle or a fall of FS, pictures and all.
   * It draws for at least `seconds` before that.
   */
  seek(target: Partial<Moment>, seconds = 0): void {
    const { machine, history } = this;
    const cycles = Math.min(target.cycles ?? Infinity, history.end.cycles);
    const frames = target.frames ?? Infinity;
    const redrawn = Math.max(FRAMES_TO_REDRAW, Math.ceil(seconds / machine.mainboard.video.secondsPerFrame));
    const drawFrom = { cycles: cycles - 2 * redrawn * machine.cyclesPerFrame, frames: frames - redrawn };
    const runTo = (limits: Moment): void => {
      while (this.advance(limits));
    };
    this.undrawn(() => {
      this.jumpTo(
        history.latest((moment) => moment.cycles <= drawFrom.cycles && moment.frames <= drawFrom.frames),
      );
      runTo(drawFrom);
    });
    runTo({ cycles, frames });
    // It was printed the first time.
    machine.peripherals.printer.take();
  }

  /** Does something with no display drawing. */
  undrawn<T>(action: () => T): T {
    const drawing = this.machine.displays.filter((display) => display.drawing);
    for (const display of drawing) display.drawing = false;
    try {
      return action();
    } finally {
      for (const display of drawing) display.drawing = true;
    }
  }

  /** The user's. It starts a new future. */
  input(input: InputEvent): void {
    this.toCome = [];
    this.giveJournalled({ ticks: this.machine.clock.ticks, input });
  }

  /** For input that the program's own source asks for, and so would ask for again if it were launched again. */
  give(input: InputEvent): void {
    this.record({ cycles: this.machine.cycles, input });
    this.replayHappenings();
    this.extendHistory();
  }

  /** Makes any change to the machine. In the past, this starts a new future. `change` may throw before it starts. */
  edit<T>(change: () => T): T {
    const { machine, history, patchedTo, nextHappening: happening } = this;
    const result = machine.edit(change);
    if (this.inPast) this.toCome = [];
    this.record({
      cycles: this.machine.cycles,
      edited: this.snapshot(this.nextHappening + 1, this.history.newest),
    });
    if (this.patchedTo === patchedTo) history.journal.add({ happening, ticks: machine.clock.ticks });
    this.nextHappening++;
    return result;
  }

  private get nextPlannedAt(): number {
    const next = this.toCome.at(-1);
    return next && !this.inPast ? next.ticks : Infinity;
  }

  private givePlanned(): void {
    while (this.nextPlannedAt <= this.machine.clock.ticks) this.giveJournalled(this.toCome.splice(-1)[0]);
  }

  private giveJournalled(timed: TimedInput): void {
    const happening = this.nextHappening;
    this.give(timed.input);
    this.history.journal.add({ ...timed, happening });
  }

  private record(happening: Happening): void {
    this.history.cutAt(this.milestone(), this.nextHappening);
    this.history.addHappening(happening);
  }

  private replayHappenings(): void {
    for (;;) {
      const happening = this.history.happening(this.nextHappening);
      if (!happening || happening.cycles > this.machine.cycles) return;
      this.nextHappening++;
      if ('edited' in happening) {
        this.jumpTo(happening.edited);
      } else {
        this.machine.input(happening.input);
        if (happening.input.kind === 'reset') this.callStack.top = undefined;
      }
    }
  }

  private extendHistory(): void {
    const { history } = this;
    const { cycles, frames } = this.machine;
    if (cycles > history.end.cycles) history.end = this.milestone();
    if (frames >= history.newest.frames + FRAMES_BETWEEN_SNAPSHOTS) {
      history.addSnapshot(this.snapshot(this.nextHappening, history.newest));
    }
  }

  private milestone(): Milestone {
    const { cycles, frames, displays } = this.machine;
    return { cycles, frames, tallies: displays.map(({ sweep }) => sweep.tally()) };
  }

  private snapshot(nextHappening = 0, previous?: Snapshot): Snapshot {
    const state = pack(this.machine.save(), previous?.state);
    return {
      ...this.milestone(),
      state,
      callStack: this.callStack.top,
      patchedTo: this.patchedTo,
      nextHappening,
    };
  }
}
