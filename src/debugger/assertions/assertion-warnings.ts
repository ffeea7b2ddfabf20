import type { Diagnostic } from '../../assembler/assembly';
import type { Launch } from '../../project/launch';
import type { EvaluationScope } from '../expressions/evaluate';
import { Assertions } from './assertions';
import { type Comment, diagnosticAt } from './comments';

/** For a run that does not stop at assertions: warns of the malformed, and of each false one the first time. */
export class AssertionWarnings {
  readonly traps: Uint8Array;
  private readonly assertions: Assertions;
  private readonly warned = new Set<Comment>();

  constructor(
    scope: EvaluationScope,
    launch: Launch,
    private readonly warn: (warning: Diagnostic) => void,
  ) {
    this.assertions = new Assertions(scope, launch);
    this.traps = this.assertions.traps;
    for (const problem of this.assertions.problems) warn(problem);
  }

  /** To be called at a trap. */
  check(): void {
    for (const { comment, values } of this.assertions.falseHere()) {
      if (this.warned.has(comment)) continue;
      this.warned.add(comment);
      const operands = values.length ? `: ${values.join(', ')}` : '';
      this.warn(diagnosticAt(comment, 'warning', `assert ${comment.text} is false${operands}`));
    }
  }
}
