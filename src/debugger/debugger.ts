import type { InputEvent } from '../machine/input';
import type { Machine } from '../machine/machine';
import { type Ending, Endings } from '../project/endings';
import type { Launch } from '../project/launch';
import { type Binding, Breakpoints, type LineBreakpoint } from './breakpoints';
import { CallStack } from './call-stack';
import { macroCalls } from './source-map';
import { Sources } from './sources';
import { planStep, type StepKind } from './stepping';

export type Stop =
  { kind: 'entry' | 'step' | 'pause' | 'frame' } | { kind: 'breakpoint'; ids: number[] } | Ending;

const EVERY_ADDRESS = new Uint8Array(0x10000).fill(1);

/** Runs one launched machine to its next stop, a stretch at a time. It knows nothing of real time. */
export class Debugger {
  readonly machine: Machine;
  readonly sources: Sources;
  readonly callStack: CallStack;
  /** Absent while running. */
  stop?: Stop = { kind: 'entry' };
  /** How many of the macro calls around PC the user has stepped into. */
  macroDepth = 0;

  private readonly endings: Endings;
  private readonly breakpoints: Breakpoints;
  private readonly traps: Uint8Array;
  private honourBreakpoints = true;
  /** The fall of FS at which to stop. */
  private lastFrame = Infinity;
  private stepIsDone?: () => boolean;
  /** The instruction that was stopped at has had its turn to stop. */
  private resumedAt = -1;
  /** The ROM may go on to pass the return point again, and that is no second return. */
  private returnedAt?: number;

  constructor(readonly launch: Launch) {
    this.machine = launch.machine;
    this.sources = new Sources(launch);
    this.callStack = this.machine.cpu.observer = new CallStack(this.machine);
    this.endings = new Endings(launch);
    this.breakpoints = new Breakpoints(this.sources);
    this.traps = this.endings.traps.slice();
  }

  /** Since the program's first instruction. */
  get cycles(): number {
    return this.machine.cycles - this.launch.start.cycles;
  }

  setBreakpoints(path: string, wanted: readonly LineBreakpoint[]): Binding[] {
    const bindings = this.breakpoints.set(path, wanted);
    this.traps.set(this.endings.traps);
    for (const address of this.breakpoints.addresses()) this.traps[address] = 1;
    return bindings;
  }

  /** Unlike `resume`, it honours a breakpoint on the first instruction. */
  start(honourBreakpoints: boolean): void {
    this.honourBreakpoints = honourBreakpoints;
    this.stop = undefined;
  }

  resume(): void {
    // A fault cannot be got past, unless the user has moved PC.
    this.resumedAt = this.stop?.kind === 'fault' && this.endings.check() ? -1 : this.machine.cycles;
    this.stop = this.stepIsDone = undefined;
  }

  step(kind: StepKind): void {
    const placement = this.sources.placementAt(this.machine.cpu.pc);
    if (kind === 'in' && placement && this.macroDepth < macroCalls(placement).length) {
      this.stopAt({ kind: 'step' }, this.macroDepth + 1);
      return;
    }
    const plan = planStep(kind, this.macroDepth, this);
    const waiting = !this.machine.cpu.atInstruction;
    this.resume();
    this.stepIsDone = plan;
    if (waiting) this.resumedAt = -1;
  }

  stepFrame(): void {
    this.resume();
    this.lastFrame = this.machine.frames + 1;
  }

  /** The one way in for the user's keys, joysticks and reset button. */
  input(event: InputEvent): void {
    this.machine.input(event);
    if (event.kind !== 'reset') return;
    this.callStack.clear();
    // The ROM's way to its prompt is no return of the program's.
    this.returnedAt = -1;
    if (this.stop) this.moved();
  }

  /** Stops in the program's own code if that comes round within a frame, and otherwise wherever the CPU is. */
  pause(): void {
    const { machine, sources } = this;
    if (this.stop) return;
    if (this.launch.build.image && !(machine.cpu.waiting && !sources.inRom(machine.cpu.pc))) {
      const hasSource = this.launch.build.assembly !== undefined;
      this.stepIsDone = () =>
        !sources.inRom(machine.cpu.pc) && (!hasSource || !!sources.placementAt(machine.cpu.pc));
      const reached = this.run(machine.cycles + machine.cyclesPerFrame);
      if (reached && reached.kind !== 'step') return;
    }
    this.stopAt({ kind: 'pause' });
  }

  /** Runs until this cycle or the next stop, and returns the stop. */
  run(cycles: number): Stop | undefined {
    if (!this.stop) {
      const traps = this.stepIsDone ? EVERY_ADDRESS : this.traps;
      const trapped = this.machine.run({
        cycles,
        frames: this.lastFrame,
        traps,
        confirm: () => this.stopsHere(),
      });
      if (!trapped && this.machine.frames >= this.lastFrame) this.stopAt({ kind: 'frame' });
    }
    return this.stop;
  }

  /** To be called when the user has changed PC. */
  moved(): void {
    this.stopAt({ kind: 'step' });
  }

  private stopsHere(): boolean {
    const { cpu, cycles } = this.machine;
    if (cycles === this.resumedAt) return false;

    const ending = this.endings.check();
    if (ending?.kind === 'returned') this.returnedAt ??= cycles;
    if (ending && (ending.kind === 'fault' || this.returnedAt === cycles)) return this.stopAt(ending);

    const hits = this.traps[cpu.pc] && this.honourBreakpoints ? this.breakpoints.hitsAt(cpu.pc) : [];
    if (hits.length) {
      const macroDepth = Math.min(...hits.map((hit) => hit.macroDepth));
      return this.stopAt({ kind: 'breakpoint', ids: hits.map(({ id }) => id) }, macroDepth);
    }
    return this.stepIsDone?.() ? this.stopAt({ kind: 'step' }) : false;
  }

  private stopAt(stop: Stop, macroDepth?: number): true {
    const { pc } = this.machine.cpu;
    this.stop = stop;
    this.lastFrame = Infinity;
    this.stepIsDone = undefined;
    this.macroDepth = macroDepth ?? this.sources.mapAt(pc).macrosEntered(pc);
    return true;
  }
}
