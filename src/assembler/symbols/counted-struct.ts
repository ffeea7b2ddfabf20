import type { StructLayout } from '../assembly';
import { grammar } from '../dialects/lwasm/grammar';
import type { Expression, Name } from '../parsing/syntax';

const [TIMES, SHIFT, PLUS, MINUS] = ['*', '<<', '+', '-'].map((text) => grammar.binary.get(text));

/**
 * The struct of whose size an expression is a multiple, by its form: `sizeof{foe}*COUNT`, but not `sizeof{foe}+4`.
 * `structOf` says the same of a symbol.
 */
export function countedStruct(
  expression: Expression | undefined,
  structOf: (name: Name) => StructLayout | undefined,
): StructLayout | undefined {
  if (expression?.kind === 'symbol') return structOf(expression.name);
  if (expression?.kind !== 'binary') return undefined;
  const { operator } = expression;
  const left = countedStruct(expression.left, structOf);
  const right = countedStruct(expression.right, structOf);
  if (operator === PLUS || operator === MINUS) return left?.name === right?.name ? left : undefined;
  if (left && right) return undefined;
  if (operator === TIMES) return left ?? right;
  return operator === SHIFT ? left : undefined;
}
