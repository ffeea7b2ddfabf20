import type { Display } from '../chips/picture';
import type { InputEvent } from '../machine/input';
import type { Machine } from '../machine/machine';
import { EVERY_INSTRUCTION } from '../machine/run-loop';
import type { Launch } from '../project/launch';
import { ScriptedInput } from './assertions/scripted-input';
import { LogBuffer } from './breakpoints/log-buffer';
import type { CallStack } from './calls/call-stack';
import { planStepBackToFault } from './faults/step-back';
import { advanceTowards, type BeamTarget, cycleOfFrame } from './history/follow-beam';
import type { HistoryLimits, Moment } from './history/history';
import { LiveInput } from './history/live-input';
import { Player } from './history/player';
import { type Finding, searchBack } from './history/search-back';
import { Patcher } from './patching/patcher';
import { macroCalls } from './source/source-map';
import { Sources } from './source/sources';
import { planPause, planStep, planStepBack, type Step, type StepTest } from './stepping';
import type { Stop } from './stop';
import { Tripwires } from './tripwires';

/** Where the user has asked the machine to stop, if nothing stops it sooner. */
interface Goal {
  step?: StepTest;
  beam?: BeamTarget;
}

/** A search of the past that is under way. */
interface Rewind {
  search: Generator<number, Finding<Stop> | undefined>;
  /** The cycle back to which nothing has been found. */
  reached: number;
}

/** A saved state counts only the VDG's frames since the program began, so a board's are reckoned from those. */
function firstFrame({ sweep }: Display, { machine, start }: Launch): number {
  const seconds = (machine.frames - start.frames) * machine.mainboard.video.secondsPerFrame;
  return sweep.tally().frames - Math.round(seconds / sweep.secondsPerFrame());
}

/** Runs one launched machine, forwards or backwards, to its next stop. It knows nothing of real time. */
export class Debugger {
  readonly machine: Machine;
  readonly player: Player;
  readonly callStack: CallStack;
  readonly sources: Sources;
  readonly tripwires: Tripwires;
  readonly patcher: Patcher;
  readonly liveInput: LiveInput;
  readonly log = new LogBuffer();
  /** For each display, its frame in which the program began. */
  readonly origins: readonly number[];
  /** Absent while running. */
  stop?: Stop = { kind: 'entry' };
  /** How many of the macro calls around PC the user has stepped into. */
  macroDepth = 0;
  /** The machine's cycle count when it last left a stop. */
  resumedAt: number;
  /** Called before each instruction that has a trap, going forwards. */
  onTrap?: () => void;

  private readonly scriptedInput: ScriptedInput;
  private goal: Goal = {};
  private rewind?: Rewind;
  /** The instruction that was stopped at has had its turn to stop. */
  private passedAt = -1;
  /** Where each of an unbroken run of steps began, so that stepping back retraces them. */
  private steps: { cycles: number; macroDepth: number; stop: Stop }[] = [];

  constructor(
    readonly launch: Launch,
    limits?: HistoryLimits,
  ) {
    this.machine = launch.machine;
    this.resumedAt = this.machine.cycles;
    this.player = new Player(this.machine, limits, launch.build.savedState?.calls);
    this.sources = new Sources(launch, this.player);
    this.origins = this.machine.displays.map((display) => firstFrame(display, launch));
    this.callStack = this.player.callStack;
    this.liveInput = new LiveInput(this.player);
    this.tripwires = new Tripwires(this, launch, this.log.add);
    this.patcher = new Patcher(this);
    this.scriptedInput = new ScriptedInput(this.player, this.tripwires, this.sources);
  }

  /** Since the program's first instruction. */
  get cycles(): number {
    return this.machine.cycles - this.launch.start.cycles;
  }

  get rewinding(): boolean {
    return this.rewind !== undefined;
  }

  /** Unlike `resume`, it honours a breakpoint on the first instruction. */
  start(): void {
    this.stop = undefined;
  }

  resume(): void {
    this.steps = [];
    this.leaveFor({});
  }

  step(step: Step): void {
    const { machine, macroDepth } = this;
    // After the return there is only the ROM to step through.
    if (this.stop?.kind === 'returned' && !step.byInstruction && !step.intoFirmware) return;
    this.rememberStep();
    const placement = this.sources.placementAt(machine.cpu.pc);
    const entersMacro =
      step.kind === 'in' && !step.byInstruction && placement && macroDepth < macroCalls(placement).length;
    if (entersMacro) this.stopAt({ kind: 'step' }, macroDepth + 1);
    else this.leaveFor({ step: planStep(step, this) });
  }

  /** Runs to the start of a display's next line or frame: for the VDG, the next fall of HS or of FS. */
  stepBeam(unit: 'line' | 'frame', display = this.machine.displays[0]): void {
    this.rememberStep();
    this.leaveFor({ beam: { display, goal: unit } });
  }

  /** Undoes the last step. With none to undo, it goes back over one line, or one instruction. */
  stepBack(byInstruction: boolean): void {
    if (byInstruction) this.steps = [];
    const undone = this.steps.pop();
    if (undone && undone.cycles >= this.player.history.start.cycles) {
      this.resumedAt = this.machine.cycles;
      this.arrive({ cycles: undone.cycles }, undone.stop, undone.macroDepth);
    } else {
      this.searchBack(planStepBackToFault(this.stop, this.machine) ?? planStepBack(byInstruction, this));
    }
  }

  reverseContinue(): void {
    this.searchBack();
  }

  /** Stops at any moment of the history. */
  goTo(moment: Partial<Moment>): void {
    this.leaveForHistory();
    this.arrive(moment, { kind: moment.frames === undefined ? 'goto' : 'frame' });
  }

  /** Stops where a display's tally comes to so many frames, or at the nearer end of the history. */
  goToFrame(frames: number, display: Display): void {
    this.leaveForHistory();
    // The machine counts the VDG's frames itself, which saves a search.
    const isVdg = display === this.machine.displays[0];
    const moment = isVdg ? { frames } : { cycles: cycleOfFrame(this.player, display, frames) };
    this.arrive(moment, { kind: 'frame', display: display.name });
  }

  /** As `goTo`, for a stop of any kind. */
  arrive(moment: Partial<Moment>, stop: Stop, macroDepth?: number): void {
    this.player.seek(moment);
    this.tripwires.forget();
    this.stopAt(stop, macroDepth);
  }

  /** Stops in the program's own code if that soon comes round, and otherwise wherever the CPU is. */
  pause(): void {
    const { machine, rewind } = this;
    const { build } = this.launch;
    if (this.stop) return;
    if (rewind) {
      this.arrive({ cycles: rewind.reached }, { kind: 'pause' });
      return;
    }
    for (const step of build.image ? planPause(this, build.assembly !== undefined) : []) {
      this.goal = { step };
      const reached = this.run(machine.cycles + machine.cyclesPerFrame);
      if (reached && reached.kind !== 'step') return;
      if (reached) break;
    }
    this.stopAt({ kind: 'pause' });
  }

  /** Runs until this cycle, this tick or the next stop, and returns the stop. Going backwards, it covers one stretch. */
  run(cycles: number, ticks = Infinity): Stop | undefined {
    const { machine } = this;
    if (this.rewind) this.continueRewind(this.rewind);
    else
      while (!this.stop && machine.cycles < cycles && machine.clock.ticks < ticks)
        this.runForwards(Math.min(cycles, this.goal.step ? Infinity : this.patcher.catchUp()), ticks);
    return this.stop;
  }

  /** The one way in for the user's keys, joysticks and reset button. */
  input(event: InputEvent): void {
    this.liveInput.take(event, this.rewinding ? 'rewinding' : this.stop ? 'stopped' : 'running');
    if (event.kind === 'reset' && this.stop) this.stopAt({ kind: 'goto' });
  }

  /** The one way in for any other change to the machine. In the past, it starts a new future. */
  edit<T>(change: () => T): T {
    if (this.rewind) this.pause();
    const { pc } = this.machine.cpu;
    const result = this.player.edit(change);
    this.tripwires.forget();
    if (this.stop && this.machine.cpu.pc !== pc) this.stopAt({ kind: 'goto' });
    return result;
  }

  /** A stop that shows at the instruction which caused it is kept, so that it shows there again. */
  private rememberStep(): void {
    if (this.tripwires.deadEnd()) return;
    const stop: Stop = this.stop && 'address' in this.stop ? this.stop : { kind: 'step' };
    this.steps.push({ cycles: this.machine.cycles, macroDepth: this.macroDepth, stop });
  }

  private leaveFor(goal: Goal): void {
    this.patcher.catchUp();
    this.resumedAt = this.machine.cycles;
    this.passedAt = this.tripwires.deadEnd() ? -1 : this.machine.cycles;
    this.stop = undefined;
    this.goal = goal;
  }

  private leaveForHistory(): void {
    this.steps = [];
    if (!this.rewind) this.resumedAt = this.machine.cycles;
  }

  private runForwards(cycles: number, ticks: number): void {
    const { tripwires, player } = this;
    const { step, beam } = this.goal;
    const { onBeam } = tripwires.breakpoints;
    this.scriptedInput.giveIfDue();
    const reached = advanceTowards(beam ? [...onBeam, beam] : onBeam, player, {
      cycles: player.inPast ? Math.min(cycles, player.history.end.cycles) : cycles,
      ticks: Math.min(ticks, this.scriptedInput.nextTicks),
      traps: step ? EVERY_INSTRUCTION : tripwires.traps,
      justStopped: tripwires.breakpoints.settle,
      confirm: () => {
        this.onTrap?.();
        const stops = this.scriptedInput.due || this.stopsHere();
        if (!stops) tripwires.breakpoints.passing();
        return stops;
      },
    });
    this.liveInput.catchUp();
    if (this.stop) return;
    // A beam breakpoint has its hit, and its log its line, whatever else stops here.
    const atBeam = tripwires.breakpoints.afterBeam(reached);
    const stop = tripwires.afterInstruction() ?? this.scriptedInput.keepTime() ?? atBeam;
    if (stop) this.stopAt(stop);
    else if (beam && reached.includes(beam))
      this.stopAt(beam.goal === 'frame' ? { kind: 'frame', display: beam.display.name } : { kind: 'step' });
  }

  private stopsHere(): boolean {
    if (this.machine.cycles === this.passedAt) return false;
    const stop = this.tripwires.atInstruction() ?? (this.goal.step?.() ? { kind: 'step' } : undefined);
    if (stop) this.stopAt(stop);
    return stop !== undefined;
  }

  private searchBack(isStepEnd?: StepTest): void {
    const { breakpoints } = this.tripwires;
    const { cycles } = this.machine;
    const search = searchBack<Stop>(this.player, cycles, {
      traps: isStepEnd ? EVERY_INSTRUCTION : breakpoints.traps,
      justStopped: breakpoints.settle,
      atTrap: () => {
        breakpoints.passing();
        return breakpoints.atInstruction(true) ?? (isStepEnd?.() ? { kind: 'step' } : undefined);
      },
      afterInstruction: () => breakpoints.afterInstruction(true),
    });
    this.steps = [];
    this.resumedAt = cycles;
    this.stop = undefined;
    this.rewind = { search, reached: cycles };
  }

  private continueRewind(rewind: Rewind): void {
    const { done, value } = rewind.search.next();
    if (!done) rewind.reached = value;
    else if (value) this.arrive({ cycles: value.cycles }, value.found);
    else this.arrive({ cycles: this.player.history.start.cycles }, { kind: 'startOfHistory' });
  }

  private stopAt(stop: Stop, macroDepth = stop.kind === 'breakpoint' ? stop.macroDepth : undefined): void {
    const { pc } = this.machine.cpu;
    this.stop = stop;
    this.goal = {};
    this.rewind = undefined;
    this.macroDepth = macroDepth ?? this.sources.macrosEntered(pc);
  }
}
