import { Trap } from '../machine/run-loop';
import type { Launch } from '../project/launch';
import { Endings } from '../project/running/endings';
import { Assertions, describeFalse } from './assertions/assertions';
import { type Binding, Breakpoints, type WantedBreakpoint } from './breakpoints/breakpoints';
import { SourceBreaks } from './breakpoints/source-breaks';
import type { Log } from './breakpoints/trigger';
import type { EvaluationScope } from './expressions/evaluate';
import type { Fault, FaultName, FaultScope } from './faults/fault';
import { FaultMonitor } from './faults/fault-monitor';
import type { Stop } from './stop';
import { mergeTraps } from './traps';

function exception(fault: Fault | undefined): Stop | undefined {
  return fault && { kind: 'exception', ...fault };
}

/** All that can stop a running machine of its own accord: endings, faults, assertions and breakpoints. */
export class Tripwires {
  /** 1 at each address where `atInstruction` must be asked. */
  readonly traps = new Uint8Array(0x10000);
  readonly breakpoints: Breakpoints;
  assertions: Assertions;
  /** Off when the program is run without debugging. */
  stopsAtAssertions = true;
  private readonly endings: Endings;
  private readonly faults: FaultMonitor;
  private readonly sourceBreaks: SourceBreaks;
  /** A real ROM goes on to pass the return point again, and that is no second return. */
  returnedAt = Infinity;

  constructor(
    private readonly scope: EvaluationScope & FaultScope,
    private readonly launch: Launch,
    log: Log,
  ) {
    this.endings = new Endings(launch);
    this.breakpoints = new Breakpoints(scope, log);
    this.breakpoints.mirrorIn(this.traps);
    this.faults = new FaultMonitor(scope, launch);
    this.faults.mirrorIn(this.traps);
    this.sourceBreaks = new SourceBreaks(scope, log);
    this.assertions = this.readAssertions();
    this.gatherTraps();
  }

  /** For when the program has been patched. */
  readAssertionsAgain(): void {
    this.assertions.end();
    this.assertions = this.readAssertions();
    this.sourceBreaks.readProgram();
    this.gatherTraps();
  }

  setBreakpoints(group: string, wanted: readonly WantedBreakpoint[]): Binding[] {
    const bindings = this.breakpoints.set(group, wanted);
    this.gatherTraps();
    return bindings;
  }

  setFaults(names: Iterable<FaultName>): void {
    this.faults.enable(names);
    this.gatherTraps();
  }

  /** What the machine cannot be run past. */
  deadEnd(): Stop | undefined {
    const ending = this.endings.check();
    return ending?.kind === 'fault' ? ending : undefined;
  }

  atInstruction(): Stop | undefined {
    const { cycles, cpu } = this.scope.machine;
    const ending = this.endings.check();
    if (ending?.kind === 'fault') return exception(this.faults.behind(ending)) ?? ending;
    if (ending && cycles <= this.returnedAt) {
      this.returnedAt = cycles;
      return ending;
    }
    // Every instruction of the firmware comes here for the endings alone.
    if ((this.traps[cpu.pc] & ~Trap.InRomMap) === 0) return undefined;
    // A breakpoint here has its hit, but must not hide a false assertion.
    const breakpoint = this.breakpoints.atInstruction(false);
    const assembled = this.stopsAtAssertions ? this.sourceBreaks.atInstruction() : undefined;
    return this.falseAssertion() ?? exception(this.faults.atInstruction()) ?? breakpoint ?? assembled;
  }

  /** To be asked whenever the machine has stopped between instructions. */
  afterInstruction(): Stop | undefined {
    const fault = exception(this.faults.take());
    const assembled = this.sourceBreaks.afterInstruction();
    return (
      this.breakpoints.afterInstruction(false) ?? fault ?? (this.stopsAtAssertions ? assembled : undefined)
    );
  }

  /** Drops what was seen on the way to somewhere else. */
  forget(): void {
    this.breakpoints.forget();
    this.faults.forget();
    this.sourceBreaks.forget();
    if (this.scope.machine.cycles < this.returnedAt) this.returnedAt = Infinity;
  }

  private readAssertions(): Assertions {
    const assertions = new Assertions(this.scope, this.launch);
    assertions.mirrorIn(this.traps);
    return assertions;
  }

  private falseAssertion(): Stop | undefined {
    const found = this.assertions.falseHere();
    if (found.length === 0 || !this.stopsAtAssertions) return undefined;
    return {
      kind: 'assertion',
      message: found.map((each) => describeFalse(each, this.scope.sources)).join('\n'),
    };
  }

  private gatherTraps(): void {
    const { endings, breakpoints, assertions, faults, sourceBreaks } = this;
    mergeTraps(
      [endings.traps, breakpoints.traps, assertions.traps, faults.traps, sourceBreaks.traps],
      this.traps,
    );
  }
}
