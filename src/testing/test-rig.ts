import type { Diagnostic } from '../assembler/assembly';
import { hex16 } from '../base/hex';
import { Assertions, falseAmong, type FalseAssertion } from '../debugger/assertions/assertions';
import { type Due, Timetable } from '../debugger/assertions/timetable';
import { LogBuffer } from '../debugger/breakpoints/log-buffer';
import { CallStack, type Frame } from '../debugger/calls/call-stack';
import { type Fault, FAULT_NAMES, FAULTS, lineAtFault } from '../debugger/faults/fault';
import { FaultMonitor } from '../debugger/faults/fault-monitor';
import { Sources } from '../debugger/source/sources';
import { mergeTraps } from '../debugger/traps';
import { withExtension } from '../host/paths';
import type { InputEvent } from '../machine/input';
import type { Machine, MachineState } from '../machine/machine';
import type { Launch } from '../project/launch';
import { Endings } from '../project/running/endings';
import type { TestRoutine } from '../project/test-routines';
import { ExecutionCounts } from './execution-counts';
import type { Call, Failure, TestResult } from './results';

/** About eleven seconds of the machine's time. */
export const DEFAULT_CYCLE_LIMIT = 10_000_000;
const MOST_CALLERS = 10;

export interface RigOptions {
  cycleLimit?: number;
  /** Save each picture that differs as the expected one. */
  updatePictures?: boolean;
  countExecution?: boolean;
  writeFile: (path: string, bytes: Uint8Array) => void;
}

/** A machine with one test file loaded, put back as it was for each test. */
export class TestRig {
  readonly machine: Machine;
  readonly sources: Sources;
  readonly callStack: CallStack;
  readonly counts?: ExecutionCounts;
  private readonly fresh: MachineState;
  private readonly endings: Endings;
  private readonly faults: FaultMonitor;
  private readonly assertions: Assertions;
  private readonly traps: Uint8Array;

  constructor(
    private readonly launch: Launch,
    private readonly options: RigOptions,
  ) {
    const { machine } = launch;
    this.machine = machine;
    this.fresh = machine.save();
    this.sources = new Sources(launch);
    this.callStack = new CallStack(machine);
    this.endings = new Endings(launch);
    this.faults = new FaultMonitor(this, launch);
    this.faults.enable(FAULT_NAMES.filter((name) => FAULTS[name].byDefault));
    this.assertions = new Assertions(this, launch);
    this.counts = options.countExecution ? new ExecutionCounts(this) : undefined;
    this.traps = mergeTraps([
      this.endings.traps,
      this.faults.traps,
      this.assertions.traps,
      this.counts?.traps,
    ]);
    this.assertions.mirrorIn(this.traps);
    this.faults.mirrorIn(this.traps);
  }

  /** Since the test's first instruction. */
  get cycles(): number {
    return this.machine.cycles - this.launch.start.cycles;
  }

  get problems(): Diagnostic[] {
    return this.assertions.problems;
  }

  run(test: TestRoutine): TestResult {
    const { machine } = this;
    machine.restore(this.fresh);
    machine.cpu.pc = test.address;
    this.callStack.top = undefined;
    this.faults.forget();
    const updated: string[] = [];
    const log = new LogBuffer();
    machine.onExtension = (text) => text && log.add(() => text().replace(/\n$/, ''));
    const failure = this.runToEnd(test, updated);
    const logged = log.take(true).split('\n').slice(0, -1);
    return { name: test.name, at: test.at, cycles: this.cycles, failure, updated, logged };
  }

  private runToEnd(test: TestRoutine, updated: string[]): Failure | undefined {
    const { machine, assertions, endings, faults, traps } = this;
    let limit = this.options.cycleLimit ?? DEFAULT_CYCLE_LIMIT;
    let lastDirected = -1;
    const timetable = new Timetable();
    let outcome: Failure | 'returned' | undefined;
    const directivesDue = (): boolean =>
      machine.cpu.pc !== lastDirected && assertions.directivesHere().length > 0;

    const confirm = (): boolean => {
      if (directivesDue()) return true;
      const ending = endings.check();
      const fault = ending ? faults.behind(ending) : faults.atInstruction();
      if (ending?.kind === 'returned') outcome = 'returned';
      else if (fault) outcome = this.failureFor(fault, test);
      else if (ending) outcome = this.failureAt(ending.address, ending.message, test);
      else outcome = this.checkAssertions(updated);
      if (!outcome) this.counts?.count();
      return outcome !== undefined;
    };

    // A test that takes exactly its limit must still be seen to arrive.
    while (this.cycles <= limit || timetable.nextTicks < Infinity) {
      const ticks = timetable.nextTicks;
      const cycles = ticks < Infinity ? Infinity : this.launch.start.cycles + limit + 1;
      machine.run({ cycles, ticks, traps, confirm });
      if (outcome === 'returned') return this.keepTime({ ...timetable.take(Infinity), inputs: [] }, updated);
      if (outcome) return outcome;
      const fault = faults.take();
      if (fault) return this.failureFor(fault, test);
      const due = timetable.take(machine.clock.ticks);
      const failure = this.keepTime(due, updated);
      if (failure || due.ends) return failure;
      if (!directivesDue()) continue;
      lastDirected = machine.cpu.pc;
      const directives = assertions.directivesHere();
      timetable.add(directives.filter((each) => each.kind === 'at'));
      for (const directive of directives) {
        if (directive.kind === 'limit') limit = directive.cycles;
        else if (directive.kind !== 'at') this.give(directive);
      }
    }
    const { pc, waiting, instructionAddress } = machine.cpu;
    const address = waiting ? instructionAddress : pc;
    const where = `${waiting ? 'waiting for an interrupt ' : ''}at ${this.nameOf(address)}`;
    const rom = this.sources.inRom(address) ? ' in the ROM' : '';
    return this.failureAt(
      address,
      `it had not returned by the limit of ${limit} cycles, and was ${where}${rom}`,
      test,
    );
  }

  private give(input: InputEvent): void {
    this.machine.input(input);
    if (input.kind === 'reset') this.callStack.top = undefined;
  }

  private keepTime({ inputs, assertions }: Due, updated: string[]): Failure | undefined {
    for (const input of inputs) this.give(input);
    return this.checkAssertions(updated, falseAmong(assertions));
  }

  private checkAssertions(updated: string[], falseOnes = this.assertions.falseHere()): Failure | undefined {
    const { updatePictures, writeFile } = this.options;
    for (const found of falseOnes) {
      const { picture, values } = found;
      if (!picture) return this.failureOf(found);
      if (!updatePictures) {
        const path = withExtension(picture.path, '.actual.png');
        writeFile(path, picture.actual);
        const advice = 'if it is right, run the test again and update its pictures';
        return this.failureOf({
          ...found,
          values: [...values, `the actual picture is in ${path}; ${advice}`],
        });
      }
      // Two different pictures cannot both be the one in the file.
      if (updated.includes(picture.path)) return this.failureOf(found);
      writeFile(picture.path, picture.actual);
      updated.push(picture.path);
    }
    return undefined;
  }

  private failureOf({ comment, values }: FalseAssertion): Failure {
    const expansions: Call[] = [];
    for (let origin = comment.origin; origin; origin = origin.parent)
      if (origin.kind === 'macro') expansions.push({ routine: `a use of ${origin.name}`, at: origin.at });
    const callers = [...expansions, ...this.inSource(this.callSites())];
    return { message: `assert ${comment.text} is false`, values, at: comment.at, callers };
  }

  private failureFor(fault: Fault, test: TestRoutine): Failure {
    const { address, message, cause, frames } = fault;
    const failure = this.failureAt(address, message, test, frames);
    // The calls that are open now did not lead to an earlier write.
    return cause ? { ...failure, at: lineAtFault(fault, this.sources) ?? failure.at, callers: [] } : failure;
  }

  /** Where the address has no line in the program, the failure is put at the call that led there. */
  private failureAt(address: number, message: string, test: TestRoutine, frames?: Frame[]): Failure {
    const places = this.inSource([address, ...this.callSites(frames)]);
    return { message, values: [], at: places.at(0)?.at ?? test.at, callers: places.slice(1) };
  }

  private callSites(frames: Iterable<Frame> = this.callStack.frames()): number[] {
    return Array.from(frames, ({ from }) => from).slice(0, MOST_CALLERS);
  }

  private inSource(addresses: number[]): Call[] {
    return addresses.flatMap((address) => {
      const at = this.sources.programLineAt(address);
      return at ? { routine: this.nameOf(address), at } : [];
    });
  }

  private nameOf(address: number): string {
    return this.sources.describe(address) ?? hex16(address);
  }
}
