import type { Diagnostic } from '../assembler/assembly';
import type { Launch } from '../project/launch';
import { Assertions } from './assertions/assertions';
import { type Comment, diagnosticAt } from './assertions/comments';
import type { EvaluationScope } from './expressions/evaluate';
import { type Fault, FAULT_NAMES } from './faults/fault';
import { FaultMonitor } from './faults/fault-monitor';
import { mergeTraps } from './traps';

/** A fault outside the program's source has no place. */
export type Warning = Pick<Diagnostic, 'message' | 'origin'> & Partial<Pick<Diagnostic, 'at'>>;

/** For a run with no debugger, which goes on past faults and false assertions: warns of each the first time. */
export class Warnings {
  /** 1 at each address where `checkAssertions` and `checkArrival` must be called. */
  readonly traps: Uint8Array;
  private readonly assertions: Assertions;
  private readonly faults: FaultMonitor;
  private readonly warnedOf = new Set<Comment>();

  constructor(
    private readonly scope: EvaluationScope,
    launch: Launch,
    private readonly warn: (warning: Warning) => void,
  ) {
    this.assertions = new Assertions(scope, launch);
    for (const problem of this.assertions.problems) warn(problem);
    this.faults = new FaultMonitor(scope, launch, true);
    // A system ROM on its own is not judged: it probes memory as it starts.
    if (launch.build.image) this.faults.enable(FAULT_NAMES);
    this.traps = mergeTraps([this.assertions.traps, this.faults.traps]);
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
    this.warnOnce(this.faults.atInstruction());
  }

  /** To be called whenever the machine has stopped between instructions. */
  afterInstruction(): void {
    this.warnOnce(this.faults.take());
  }

  private warnOnce(fault: Fault | undefined): void {
    if (!fault) return;
    this.faults.disable(fault.name);
    this.warn({ message: fault.message, at: this.scope.sources.programLineAt(fault.address) });
  }
}
