import type { Diagnostic, Placement } from '../../assembler/assembly';
import { InputError } from '../../base/input-error';
import { Trap } from '../../machine/run-loop';
import type { Launch } from '../../project/launch';
import { isTestFile } from '../../project/test-routines';
import { Scout } from '../source/scout';
import { type EvaluationScope, seenFrom } from '../expressions/evaluate';
import type { Sources } from '../source/sources';
import type { Mismatch } from './check';
import { type Comment, diagnosticAt, findComments } from './comments';
import { compileCheck } from './compile-check';
import { type Directive, DIRECTIVES } from './directives';
import { type Assertion, parseTimed, type Timed } from './timetable';

export interface FalseAssertion extends Mismatch {
  comment: Comment;
}

const NONE: readonly never[] = [];

/** `assert a == 1 is false at game.asm:12: a = 2`. */
export function describeFalse({ comment: { text, at }, values }: FalseAssertion, sources: Sources): string {
  const operands = values.length ? `: ${values.join(', ')}` : '';
  return `assert ${text} is false at ${sources.nameOf(at)}${operands}`;
}

export function falseAmong(assertions: readonly Assertion[]): readonly FalseAssertion[] {
  return assertions.flatMap(({ comment, check }) => {
    try {
      const mismatch = check();
      return mismatch ? { comment, ...mismatch } : NONE;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { comment, values: [error.message] };
    }
  });
}

/** A program's assertions and, if it was launched as a test, its directives. It looks, and changes nothing. */
export class Assertions {
  /** Not 0 wherever an instruction that has either may be. */
  readonly traps = new Uint8Array(0x10000);
  /** What is malformed: errors in a test, and warnings in any other program. */
  readonly problems: Diagnostic[] = [];
  private readonly checks = new Map<Placement, Assertion[]>();
  private readonly directives = new Map<Placement, (Directive | Timed)[]>();
  private readonly scout: Scout;

  constructor(
    private readonly scope: EvaluationScope,
    private readonly launch: Launch,
  ) {
    const { assembly, format, settings } = launch.build;
    const testing = settings.test !== undefined;
    const reported = new Set<string>();
    for (const comment of assembly && !format ? findComments(assembly, launch.files) : []) {
      const { keyword, at } = comment;
      if (keyword !== 'assert' && !(testing && isTestFile(at.file))) continue;
      try {
        this.add(comment);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const place = `${at.line} ${at.file}`;
        if (reported.has(place)) continue;
        reported.add(place);
        const what =
          keyword === 'assert' ? 'this assertion cannot be checked' : `${keyword} cannot be followed`;
        this.problems.push(diagnosticAt(comment, testing ? 'error' : 'warning', `${what}: ${error.message}`));
      }
    }
    this.scout = new Scout(scope.sources, Trap.MayHaveAssertion);
    this.scout.tables.push(this.traps);
    this.scout.seek([...this.checks.keys(), ...this.directives.keys()]);
  }

  /** Traps come and go as the machine runs, so a table into which they are merged must be told too. */
  mirrorIn(merged: Uint8Array): void {
    this.scout.tables.push(merged);
  }

  /** Takes its watch off the machine's memory. */
  end(): void {
    this.scout.seek([]);
  }

  /** Those before the instruction at PC that do not hold. */
  falseHere(): readonly FalseAssertion[] {
    const checks = this.here(this.checks);
    return checks === NONE ? NONE : falseAmong(checks);
  }

  directivesHere(): readonly (Directive | Timed)[] {
    return this.here(this.directives);
  }

  /** Of two lines that are the same in every byte, neither is checked: it may be the other that is running. */
  private here<T>(byLine: ReadonlyMap<Placement, T[]>): readonly T[] {
    const { cpu } = this.scope.machine;
    const seen = this.traps[cpu.pc] && cpu.atInstruction ? this.scout.findsAt(cpu.pc) : undefined;
    return (seen?.twins.length === 0 && byLine.get(seen.placement)) || NONE;
  }

  private add(comment: Comment): void {
    const { keyword, text, at, before: placement } = comment;
    if ('problem' in placement) throw new InputError(placement.problem);
    const scope = seenFrom({ ...at, placement }, this.scope);
    if (keyword === 'assert') {
      const check = compileCheck(comment, scope, this.launch.files);
      this.checks.set(placement, [...(this.checks.get(placement) ?? []), { comment, check }]);
    } else {
      const directive =
        keyword === '@at' ? parseTimed(comment, scope, this.launch) : DIRECTIVES[keyword]?.(text, scope);
      if (!directive) throw new InputError(`the directives are ${Object.keys(DIRECTIVES).join(', ')}, @at`);
      if (!this.directives.get(placement)?.push(directive)) this.directives.set(placement, [directive]);
    }
  }
}
