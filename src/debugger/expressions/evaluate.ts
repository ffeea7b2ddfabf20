/** The debugger's expressions: the assembler's, with C's operators and the machine's state. */
import { Scanner } from '../../assembler/parsing/scanner';
import type { Expression } from '../../assembler/parsing/syntax';
import { SourceError } from '../../assembler/source-error';
import { InputError } from '../../base/input-error';
import type { Viewpoint } from '../source/source-map';
import type { Target } from './anchors';
import type { EvaluationScope } from './scope';
import { type Precedence, type Term, TermReader } from './terms';
import { valueOf } from './value-of';

export type { EvaluationScope, Term };

export function seenFrom(viewpoint: Viewpoint | undefined, scope: EvaluationScope): EvaluationScope {
  return {
    machine: scope.machine,
    get sources() {
      return scope.sources;
    },
    get cycles() {
      return scope.cycles;
    },
    viewpoint,
  };
}

/** Parses once, to be evaluated many times, and adds its terms to `terms`. Both steps can throw InputError. */
export function compile(text: string, scope: EvaluationScope, terms: Term[] = []): () => number {
  const { expression } = parse(text, scope, terms, 'register');
  return () => valueOf(expression);
}

/** As `compile`, for an expression that may be an address. */
export function compileTarget(
  text: string,
  scope: EvaluationScope,
  precedence: Precedence = 'register',
): () => Target {
  const { expression, reader } = parse(text, scope, [], precedence);
  return reader.target(expression);
}

export function evaluate(text: string, scope: EvaluationScope): number {
  return compile(text, scope)();
}

function parse(
  text: string,
  scope: EvaluationScope,
  terms: Term[],
  precedence: Precedence,
): { expression: Expression; reader: TermReader } {
  const scanner = new Scanner(text, 0, true);
  const reader = new TermReader(scanner, scope, terms, precedence);
  try {
    const expression = reader.expression();
    scanner.skipSpace();
    if (scanner.peek()) throw scanner.expected('an operator');
    return { expression, reader };
  } catch (error) {
    throw error instanceof SourceError ? new InputError(error.message) : error;
  }
}
