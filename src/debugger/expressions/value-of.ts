import { grammar } from '../../assembler/dialects/asm6809/grammar';
import type { Expression } from '../../assembler/parsing/syntax';
import { InputError } from '../../base/input-error';

const ZERO: Expression = { kind: 'number', value: 0 };
const [AND, OR] = ['&&', '||'].map((text) => grammar.binary.get(text));

/** A term that is read afresh each time. */
export function live(read: () => number): Expression {
  return { kind: 'unary', apply: read, operand: ZERO };
}

export function valueOf(expression: Expression): number {
  switch (expression.kind) {
    case 'number':
      return expression.value;
    case 'unary':
      return expression.apply(valueOf(expression.operand));
    case 'binary': {
      const { operator } = expression;
      const left = valueOf(expression.left);
      if (operator === (left ? OR : AND)) return Number(left !== 0);
      const value = operator.apply(left, valueOf(expression.right));
      if (!Number.isFinite(value)) throw new InputError('Division by zero');
      return Math.trunc(value);
    }
    case 'choice':
      return valueOf(valueOf(expression.condition) ? expression.whenTrue : expression.whenFalse);
    default:
      throw new InputError('Strings, macro arguments and numbered labels have no value in the debugger');
  }
}
