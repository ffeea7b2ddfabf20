import type { Diagnostic } from '../assembler/assembly';
import type { Launch } from '../project/launch';
import { CPU_REGISTERS } from '../chips/mc6809/register-names';
import { hexDigits } from '../base/hex';
import type { Ending } from '../project/running/endings';
import { CallStack } from './calls/call-stack';
import { Assertions } from './assertions/assertions';
import { type Comment, diagnosticAt } from './assertions/comments';
import type { EvaluationScope } from './expressions/evaluate';
import { type Fault, FAULT_NAMES, lineAtFault } from './faults/fault';
import { FaultMonitor } from './faults/fault-monitor';
import { mergeTraps } from './traps';

/** A fault outside the program's source has no place. */
export type Warning = Pick<Diagnostic, 'message' | 'origin'> & Partial<Pick<Diagnostic, 'at'>>;

const REGISTERS_AT_BREAK = ['a', 'b', 'x', 'y', 'u', 's', 'dp', 'cc'] as const;

/** For a run with no debugger, which goes on past faults and false assertions: warns of each the first time. */
export class Warnings {
  /** 1 at each address where `checkAssertions` and `checkArrival` must be called. */
  readonly traps: Uint8Array;
  private readonly assertions: Assertions;
  /** Absent for a system ROM on its own, which is not judged: it probes memory as it starts. */
  private readonly faults?: FaultMonitor;
  private readonly warnedOf = new Set<Comment>();
  private readonly breaksPassed = new Set<number>();

  constructor(
    private readonly scope: EvaluationScope,
    launch: Launch,
    private readonly warn: (warning: Warning) => void,
    log: (text: string) => void,
  ) {
    const { machine, sources } = scope;
    this.assertions = new Assertions(scope, launch);
    for (const problem of this.assertions.problems) warn(problem);
    if (launch.build.image) {
      const callStack = new CallStack(machine, launch.build.savedState?.calls);
      this.faults = new FaultMonitor({ machine, sources, callStack }, launch, true);
      this.faults.enable(FAULT_NAMES);
    }
    this.traps = mergeTraps([this.assertions.traps, this.faults?.traps]);
    machine.onExtension = (text) => (text ? log(text().replace(/\n$/, '')) : this.passBreak());
  }

  /** The traps change as the program runs, so it must be given the table that they are merged into. */
  mirrorIn(merged: Uint8Array): void {
    this.assertions.mirrorIn(merged);
    this.faults?.mirrorIn(merged);
  }

  checkAssertions(): void {
    for (const { comment, values } of this.assertions.falseHere()) {
      if (this.warnedOf.has(comment)) continue;
      this.warnedOf.add(comment);
      const operands = values.length ? `: ${values.join(', ')}` : '';
      this.warn(diagnosticAt(comment, 'warning', `assert ${comment.text} is false${operands}`));
    }
  }

  /** Only for an instruction that is going to run. */
  checkArrival(): void {
    this.warnOnce(this.faults?.atInstruction());
  }

  checkEnding(ending: Ending): void {
    this.warnOnce(this.faults?.behind(ending));
  }

  /** To be called whenever the machine has stopped between instructions. */
  afterInstruction(): void {
    this.warnOnce(this.faults?.take());
  }

  private warnOnce(fault: Fault | undefined): void {
    if (!fault) return;
    this.faults?.disable(fault.name);
    // The same return would be found again by where it lands.
    if (fault.name === 'badReturn') this.faults?.disable('wildJump');
    this.warn({ message: fault.message, at: lineAtFault(fault, this.scope.sources) });
  }

  private passBreak(): void {
    const { cpu } = this.scope.machine;
    if (this.breaksPassed.has(cpu.instructionAddress)) return;
    this.breaksPassed.add(cpu.instructionAddress);
    const registers = REGISTERS_AT_BREAK.map(
      (name) => `${name.toUpperCase()}=$${hexDigits(cpu[name], CPU_REGISTERS[name] / 4)}`,
    );
    const message = `BREAK is passed over, as there is no debugger: ${registers.join(' ')}`;
    this.warn({ message, at: this.scope.sources.programLineAt(cpu.instructionAddress) });
  }
}
