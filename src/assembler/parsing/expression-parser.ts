import { limits } from '../limits';
import { SourceError } from '../source-error';
import type { Scanner } from './scanner';
import type { BinaryOperator, Expression } from './syntax';

/** What a dialect's expressions are made of. */
export interface Grammar {
  unary: ReadonlyMap<string, (operand: number) => number>;
  binary: ReadonlyMap<string, BinaryOperator>;
  /** Matches a binary operator; sticky. */
  binaryPattern: RegExp;
  /** Whether it has `a ? b : c`. */
  choice: boolean;
  /** A number, name or string. */
  term(scanner: Scanner): Expression | undefined;
}

class ExpressionParser {
  private operators = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly grammar: Grammar,
  ) {}

  expression(): Expression {
    const condition = this.binary(0);
    if (!this.grammar.choice || !this.scanner.acceptSpaced('?')) return condition;
    this.count();
    const whenTrue = this.expression();
    this.scanner.expect(':');
    return { kind: 'choice', condition, whenTrue, whenFalse: this.expression() };
  }

  private binary(above: number): Expression {
    const { scanner, grammar } = this;
    for (let left = this.unary(); ;) {
      const end = scanner.at;
      scanner.gap();
      const text = scanner.take(grammar.binaryPattern);
      const operator = text === undefined ? undefined : grammar.binary.get(text);
      if (!operator || operator.precedence <= above) {
        scanner.at = end;
        return left;
      }
      this.count();
      left = { kind: 'binary', operator, left, right: this.binary(operator.precedence) };
    }
  }

  private unary(): Expression {
    const { scanner, grammar } = this;
    scanner.gap();
    const apply = grammar.unary.get(scanner.peek());
    if (apply) {
      scanner.at++;
      this.count();
      return { kind: 'unary', apply, operand: this.unary() };
    }
    if (scanner.accept('(')) {
      this.count();
      const inner = this.expression();
      scanner.expect(')');
      return inner;
    }
    const term = grammar.term(scanner);
    if (!term) throw scanner.expected('a number or a symbol');
    return term;
  }

  private count(): void {
    if (++this.operators <= limits.operators) return;
    throw new SourceError(
      `This expression is past the limit of ${limits.operators} operators; split it with EQU`,
    );
  }
}

/** Leaves the scanner just after the expression's last character. */
export function parseExpression(scanner: Scanner, grammar: Grammar): Expression {
  return new ExpressionParser(scanner, grammar).expression();
}
