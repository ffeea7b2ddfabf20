import type { Expression, Operand } from '../parsing/syntax';
import type { Pass } from '../pass';
import { SourceError } from '../source-error';

interface Equation {
  operand: Operand;
  /** The ids of the symbols in it. */
  needs: string[];
  scope: number;
  pragmas: number;
  step: number;
}

/**
 * A pass carries a value back over one forward reference, so a long chain of EQUs would take a pass a link.
 * Working them out in order of need between passes gives the next one better guesses.
 */
export class Equations {
  recording = false;
  private readonly unsolved = new Map<string, Equation>();

  constructor(private readonly pass: Pass) {}

  /** Takes the current line's EQU, unless its value depends on where the line is. */
  note(operand: Operand): void {
    if (!this.recording) return;
    const { fields, names, pragmas, step } = this.pass;
    const needs: string[] = [];
    if (
      !fields.label ||
      fields.label.parts ||
      !operand.expression ||
      !this.collect(operand.expression, needs)
    )
      return;
    this.unsolved.set(names.idOf(fields.label.text), { operand, needs, scope: names.scope, pragmas, step });
  }

  /** Spoils the pass's report, so it is only for a pass that is not the last. */
  solve(): void {
    const started = new Set<string>();
    const stack = [...this.unsolved.keys()];
    for (let id = stack.pop(); id !== undefined; id = stack.pop()) {
      const equation = this.unsolved.get(id);
      if (!equation) continue;
      if (started.has(id)) {
        this.unsolved.delete(id);
        this.evaluate(id, equation);
      } else {
        started.add(id);
        stack.push(id, ...equation.needs.filter((need) => !started.has(need)));
      }
    }
  }

  private evaluate(id: string, { operand, needs, scope, pragmas, step }: Equation): void {
    const { pass } = this;
    const definition = pass.symbols.find(id);
    if (!definition || needs.some((need) => pass.symbols.find(need)?.kind === 'variable')) return;
    pass.names.scope = scope;
    pass.pragmas = pragmas;
    try {
      const value = pass.evaluator.operand(operand);
      definition.value = { ...value, knownFrom: Math.max(value.knownFrom, step + 1) };
    } catch (error) {
      // The next pass reports it at its line.
      if (!(error instanceof SourceError)) throw error;
    }
  }

  private collect(expression: Expression, needs: string[]): boolean {
    switch (expression.kind) {
      case 'number':
        return true;
      case 'symbol':
        needs.push(this.pass.names.idOf(expression.name.text));
        return !expression.name.parts;
      case 'unary':
        return this.collect(expression.operand, needs);
      case 'binary':
        return this.collect(expression.left, needs) && this.collect(expression.right, needs);
      default:
        return false;
    }
  }
}
