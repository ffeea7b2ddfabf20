/** The names in a line, by its text alone. */
import type { Dialect } from '../../assembler/dialects/dialect';
import type { Expression, Name, Operand, OperandSyntax } from '../../assembler/parsing/syntax';
import { readKeyword } from '../../debugger/assertions/comments';
import type { LineParts } from '../line-parts';
import type { Source } from '../source';

const WORD = /"[^"]*"|'.'?|(?:[\w@$.?]|\\[\w#*]|[\\&]?\{\d+\})+(?:\{[\w.]+\})?/g;
const WITHOUT_NAMES: OperandSyntax[] = ['none', 'text', 'path', 'words', 'string', 'stringAndBytes'];

export const PLACEHOLDER = /\\|\{l?\d+\}/i;
/** A register or a hexadecimal number. */
export const RESERVED = /^(?:pcr|pc|cc|dp|[abdxyus]|\$[\da-f]+)$/i;

export function wordsIn(text: string, start: number, end: number): Name[] {
  return Array.from(text.slice(start, end).matchAll(WORD), ({ 0: word, index }) => ({
    text: word,
    start: start + index,
    end: start + index + word.length,
  }));
}

function inExpression(expression: Expression | undefined): Name[] {
  switch (expression?.kind) {
    case 'symbol':
      return [expression.name];
    case 'unary':
      return inExpression(expression.operand);
    case 'binary':
      return [expression.left, expression.right].flatMap(inExpression);
    case 'choice':
      return [expression.condition, expression.whenTrue, expression.whenFalse].flatMap(inExpression);
    default:
      return [];
  }
}

function inOperand({ expression, inner }: Operand): Name[] {
  return inner?.flatMap(inOperand) ?? inExpression(expression);
}

/** `sure` is false where the field is only text: a macro's arguments in lwasm, or a line that does not parse. */
export function operandNames(parts: LineParts, dialect: Dialect): { names: Name[]; sure: boolean } {
  const { text, builtIn, operands, operandsStart, operandsEnd, keyword } = parts;
  const isText = dialect.name === 'lwasm' && (!builtIn || builtIn.syntax === 'words');
  if (operands && !isText)
    return { names: operands.flatMap(inOperand).filter(({ parts }) => !parts), sure: true };
  const testsNames = /^ifn?def$/.test(keyword);
  if (builtIn && WITHOUT_NAMES.includes(builtIn.syntax) && !testsNames) return { names: [], sure: true };
  const names = wordsIn(text, operandsStart, operandsEnd).filter(
    (word) =>
      dialect.symbolPattern.test(word.text.replace(/^sizeof\{(.*)\}$/, '$1')) && !RESERVED.test(word.text),
  );
  const hasPlaceholder = PLACEHOLDER.test(text.slice(operandsStart, operandsEnd));
  return { names, sure: isText ? testsNames : hasPlaceholder };
}

/** Those in a test's `; assert` comment. */
export function assertedNames({ text, comment }: LineParts, { path, assembly }: Source): Name[] {
  if (!comment) return [];
  const opening = readKeyword(text.slice(comment.start), path, assembly);
  return opening?.keyword === 'assert'
    ? wordsIn(text, comment.start + opening.end, comment.end).filter((word) => !RESERVED.test(word.text))
    : [];
}
