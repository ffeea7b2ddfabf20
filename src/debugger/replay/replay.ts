import { counted } from '../../base/counted';
import { hex16 } from '../../base/hex';
import type { Debugger } from '../debugger';
import type { TimedInput } from '../history/journal';
import { macroCalls } from '../source/source-map';
import { fileAndLine } from '../source/sources';
import { isInterruption, type Stop } from '../stop';
import { countsFrom, type Destination, type Halt } from './destination';
import { frameTime, ticksAt } from './frame-time';
import { Passes, type Spot } from './passes';
import { type Cue, notesOn } from './recording';
import { sameLine } from '../source/same-line';
import { nearestPass, REACH_FRAMES, samePass } from './same-pass';

/** A longer future is not run again in advance, but its input is still given as the machine gets there. */
const LONGEST_FUTURE_FRAMES = 1500;

export interface Arrival {
  /** Absent if it is to run on. */
  stop?: Stop;
  /** A fault, the program's end or the user stopped it on the way. */
  short: boolean;
  /** What is not as it was, in sentences. */
  notes: string[];
}

/** Yields how much of the way it has come, from 0 to 1. */
type Work<Result> = Generator<number, Result>;

/** Takes a session that has just been launched, and has no breakpoints, to where another was. */
export class Replay {
  private readonly notes: string[];
  private readonly inputs: TimedInput[];
  /** What has kept the machine from going further. */
  private interruption?: Stop;
  private passes?: Passes;
  /** Where it has arrived, while it runs on to make the future again. */
  private arrivedAt?: { cycles: number; stop?: Stop; macroDepth?: number };

  /** `beforeDrawing` is called when only the last few frames are left. Until then, no display need draw. */
  constructor(
    readonly session: Debugger,
    private readonly destination: Destination,
    private readonly beforeDrawing?: () => void,
  ) {
    const timed = ({ time, input }: Cue): TimedInput => ({ ticks: ticksAt(session.launch, time), input });
    this.inputs = [...destination.past, ...destination.future].map(timed);
    session.player.plan(this.inputs);
    this.notes = notesOn(destination);
  }

  *run(): Work<Arrival> {
    const { session, destination } = this;
    const { stop, halt, time, end } = destination;
    if (stop?.kind === 'entry') this.arriveHere(stop);
    else if (stop?.kind === 'returned') yield* this.toReturn();
    else if (halt) yield* this.toLine(halt);
    else yield* this.toTime();
    if (this.arrivedAt && end > time) yield* this.runTo(Math.min(end, time + LONGEST_FUTURE_FRAMES));
    return this.finish(this.interruption ?? session.stop);
  }

  /** In place of the rest of `run`. The input that is left stays ahead of the machine. */
  pause(): Arrival {
    this.stopCounting();
    if (this.arrivedAt) this.arrivedAt.stop ??= { kind: 'pause' };
    else this.session.pause();
    return this.finish(this.session.stop);
  }

  private get now(): number {
    return frameTime(this.session.launch);
  }

  /** False if it is interrupted. */
  private *runTo(time: number): Work<boolean> {
    const { session, destination } = this;
    const { machine, launch } = session;
    const ticks = ticksAt(launch, time);
    while (!this.interruption && machine.clock.ticks < ticks) {
      if (session.stop?.kind === 'entry') session.start();
      else if (session.stop) session.resume();
      const stop = session.run(Infinity, Math.min(ticks, ticksAt(launch, Math.floor(this.now) + 1)));
      const passedBefore = stop?.kind === 'returned' && destination.afterReturn;
      if (stop && isInterruption(stop) && !passedBefore) this.interruption = stop;
      machine.peripherals.printer.take();
      yield Math.min(1, this.now / (destination.time + 1));
    }
    return !this.interruption;
  }

  private *toTime(): Work<void> {
    const { stop, time } = this.destination;
    if (yield* this.runTo(time)) this.arriveHere(stop && this.stopByTime(stop));
  }

  private stopByTime(stop: Stop): Stop {
    const { displays } = this.session.machine;
    return stop.kind === 'frame' && displays.some(({ name }) => name === (stop.display ?? name))
      ? stop
      : { kind: 'pause' };
  }

  /** Slower code is given as long again, and more. */
  private *toReturn(): Work<void> {
    const { time } = this.destination;
    yield* this.runTo(time);
    const { cycles } = this.session.machine;
    yield* this.runTo(2 * time + 5 * REACH_FRAMES);
    if (this.interruption?.kind === 'returned') {
      this.arriveHere(this.interruption);
    } else if (!this.interruption) {
      this.notes.push(
        'The program has not returned this time, so this is the moment at which it did before.',
      );
      this.arriveAt(cycles, { kind: 'pause' });
    }
  }

  private *toLine(halt: Halt): Work<void> {
    const { session, destination } = this;
    const { machine } = session;
    const spot = this.spotFor(halt);
    if (spot === undefined) return yield* this.toTime();

    if (!(yield* this.runTo(countsFrom(destination)))) return;
    const passes = (this.passes = new Passes(spot, session.sources, session.launch, session.tripwires.traps));
    session.onTrap = passes.look;
    const onTime = (yield* this.runTo(destination.time)) ? machine.cycles : undefined;
    if (halt.ran && onTime !== undefined && machine.cpu.waiting && this.hasJustRun(spot)) {
      this.arriveHere({ kind: 'pause' });
      return;
    }
    const index = yield* this.findPass(halt, passes.times);
    if (index === undefined) {
      const missed = `The new code does not reach ${nameOf(spot)} as it did`;
      if (onTime === undefined || this.now < Math.floor(destination.time) + 1) {
        this.notes.push(`${missed}.`);
        return;
      }
      this.notes.push(`${missed}, so this is the same moment instead.`);
      this.arriveAt(onTime, { kind: 'pause' });
    } else if (
      this.interruption &&
      index === passes.times.length - 1 &&
      this.failsAgain(halt, spot, passes.cycles[index])
    ) {
      this.arriveHere(this.interruption);
    } else {
      const { line } = halt;
      const depth =
        typeof line === 'number' || typeof spot === 'number'
          ? undefined
          : Math.min(line.macroDepth, macroCalls(spot).length);
      this.arriveAt(passes.cycles[index], { kind: 'step' }, depth);
    }
  }

  /** Runs ahead for as long as a better pass may be coming. */
  private *findPass({ pass }: Halt, times: readonly number[]): Work<number | undefined> {
    const frame = Math.floor(pass.time);
    for (let ahead = 2; ; ahead = Math.min(2 * ahead, REACH_FRAMES)) {
      yield* this.runTo(Math.floor(this.destination.time) + ahead);
      const cutShort = this.now < frame + 1;
      const same = samePass(pass, times, cutShort);
      const last = this.interruption !== undefined || ahead === REACH_FRAMES;
      const index = same ?? (cutShort ? undefined : nearestPass(pass, times));
      const shift = index === undefined ? Infinity : Math.floor(times[index]) - frame;
      const mayGoOn = same === undefined && pass.loop?.alone && this.now - (times.at(-1) ?? 0) < 1;
      if (!last && (Math.abs(shift) >= ahead || mayGoOn)) continue;
      if (index !== undefined && same === undefined)
        this.notes.push('The line is passed fewer times than it was, so this is the nearest pass.');
      if (index !== undefined && shift !== 0)
        this.notes.push(
          `The new code gets here ${counted(Math.abs(shift), 'frame')} ${shift < 0 ? 'sooner' : 'later'}.`,
        );
      return index;
    }
  }

  private spotFor({ line }: Halt): Spot | undefined {
    if (typeof line === 'number') return line;
    const found = sameLine(line, this.session.sources.program);
    if (!found?.exact) {
      const instead = found ? 'the next that has code' : 'the same moment instead';
      this.notes.push(`The line that was ${fileAndLine(line.placement.at)} has gone, so this is ${instead}.`);
    }
    return found?.placement;
  }

  private hasJustRun(spot: Spot): boolean {
    const { machine, sources } = this.session;
    const address = machine.cpu.instructionAddress;
    return typeof spot === 'number' ? address === spot : sources.placementAt(address) === spot;
  }

  /** Whether the interruption came at the very pass that was wanted. */
  private failsAgain({ ran }: Halt, spot: Spot, cycles: number): boolean {
    return ran ? this.hasJustRun(spot) : this.session.machine.cycles === cycles;
  }

  /** An interruption that is the stop itself still bars the way to the future. */
  private arriveHere(stop: Stop | undefined): void {
    const { interruption } = this;
    this.arriveAt(this.session.machine.cycles, stop);
    if (stop === interruption) this.interruption = interruption;
  }

  /** Drops what was run beyond. Input that the old run had by then is given now, so held keys are still held. */
  private arriveAt(cycles: number, stop: Stop | undefined, macroDepth?: number): void {
    const { session, inputs, destination } = this;
    const { player, machine } = session;
    this.stopCounting();
    this.interruption = undefined;
    if (cycles < machine.cycles) session.goTo({ cycles });
    const given = player.journalled().before.length;
    const { ticks } = machine.clock;
    const due = (each: TimedInput, index: number): TimedInput =>
      index < destination.past.length ? { ...each, ticks: Math.min(each.ticks, ticks) } : each;
    player.plan(inputs.map(due).slice(given));
    this.arrivedAt = { cycles, stop, macroDepth };
  }

  private stopCounting(): void {
    this.passes?.end();
    this.session.onTrap = undefined;
  }

  private finish(stoppedBy: Stop | undefined): Arrival {
    const { session, arrivedAt, notes } = this;
    const { cycles, stop, macroDepth } = arrivedAt ?? { cycles: session.machine.cycles, stop: stoppedBy };
    this.stopCounting();
    this.beforeDrawing?.();
    session.arrive({ cycles }, stop ?? { kind: 'pause' }, macroDepth);
    session.resumedAt = cycles;
    session.log.take(true);
    return { stop, short: !arrivedAt, notes };
  }
}

function nameOf(spot: Spot): string {
  return typeof spot === 'number' ? hex16(spot) : fileAndLine(spot.at);
}
