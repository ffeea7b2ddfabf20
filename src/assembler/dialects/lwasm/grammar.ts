// lwasm computes in 32-bit integers.
import type { Grammar } from '../../parsing/expression-parser';
import type { Scanner } from '../../parsing/scanner';
import type { BinaryOperator, Expression } from '../../parsing/syntax';
import { SourceError } from '../../source-error';

const divide = (left: number, right: number): number => Math.trunc(left / right);

const levels: Record<string, BinaryOperator['apply']>[] = [
  { '||': (a, b) => Number(a !== 0 || b !== 0) },
  { '&&': (a, b) => Number(a !== 0 && b !== 0) },
  {
    '==': (a, b) => Number(a === b),
    '!=': (a, b) => Number(a !== b),
    '<>': (a, b) => Number(a !== b),
    '<': (a, b) => Number(a < b),
    '<=': (a, b) => Number(a <= b),
    '>': (a, b) => Number(a > b),
    '>=': (a, b) => Number(a >= b),
  },
  { '::': (a, b) => ((a & 0xff) << 8) | (b & 0xff) },
  { '|': (a, b) => a | b, '!': (a, b) => a | b, '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '+': (a, b) => (a + b) | 0, '-': (a, b) => (a - b) | 0 },
  {
    '*': Math.imul,
    '/': divide,
    '\\': divide,
    '%': (a, b) => a % b,
    '<<': (a, b) => a << b,
    '>>': (a, b) => a >> b,
  },
];

const signs: Partial<Record<string, number>> = { '+': 1, '-': -1 };

const binary = new Map(
  levels.flatMap((level, index) =>
    Object.entries(level).map(
      ([text, apply]) => [text, { precedence: index + 1, apply, sign: signs[text] }] as const,
    ),
  ),
);

const prefixedNumber = /\$-?[\da-f]+|%-?[01]+|&-?\d+|@[0-7]+|0x[\da-f]+|0b[01]+/iy;
const prefixRadix: Record<string, number> = { $: 16, '%': 2, '&': 10, '@': 8, x: 16, b: 2 };
const plainNumber = /(?:\d[\da-f]*h|[0-7]+[qo]|[01]+b|\d+)(?![\w$@?])/iy;
const suffixRadix: Partial<Record<string, number>> = { h: 16, q: 8, o: 8, b: 2 };
const symbol =
  /(?:[a-z_@?.]|[^\s\0-\x7f]|\$(?![\da-f])|\d[\w.]*[$@?])(?:[\w@$.?]|[^\s\0-\x7f])*(?:\{[^}]*\})?/iy;
const loadAddress = /\.(?![a-z\d])/iy;

function number(scanner: Scanner): number | undefined {
  const prefixed = scanner.take(prefixedNumber)?.toLowerCase().replace(/^0/, '');
  if (prefixed) return parseInt(prefixed.slice(1), prefixRadix[prefixed[0]]) | 0;
  const plain = scanner.take(plainNumber);
  return plain === undefined
    ? undefined
    : parseInt(plain, suffixRadix[plain.slice(-1).toLowerCase()] ?? 10) | 0;
}

/** `'A` or `"AB`; the closing quote is optional. */
function characters(scanner: Scanner, count: number): number {
  const start = scanner.at;
  const quote = scanner.peek();
  let value = 0;
  for (scanner.at++; scanner.at <= start + count; scanner.at++) {
    if (!scanner.peek()) {
      throw new SourceError(`Expected ${count === 1 ? 'a character' : 'two characters'} after ${quote}`, {
        start,
        end: scanner.at,
      });
    }
    value = (value << 8) | (scanner.text.charCodeAt(scanner.at) & 0xff);
  }
  scanner.accept(quote);
  return value;
}

function term(scanner: Scanner, quotedCharacters: number): Expression | undefined {
  const start = scanner.at;
  const next = scanner.peek();
  if (scanner.accept('*')) return { kind: 'here' };
  if (next === '.' && scanner.take(loadAddress)) return { kind: 'loadAddress' };
  if (next === '<' || next === '>') {
    return { kind: 'nearest', name: { start, end: ++scanner.at, text: '!' }, forward: next === '>' };
  }
  if (next === '"' || next === "'")
    return { kind: 'number', value: characters(scanner, next === '"' ? 2 : quotedCharacters) };
  const value = next <= '@' ? number(scanner) : undefined;
  if (value !== undefined) return { kind: 'number', value };
  const name = scanner.name(symbol);
  return name && { kind: 'symbol', name };
}

function grammarWith(complementMask: number, quotedCharacters: number): Grammar {
  const complement = (value: number): number => ~value & complementMask;
  return {
    unary: new Map([
      ['+', (value: number) => value],
      ['-', (value: number) => -value | 0],
      ['~', complement],
      ['^', complement],
      ['!', complement],
    ]),
    binary,
    binaryPattern: /\|\||&&|[=!<>]=|<>|<<|>>|::|[-+*/\\%&|!^<>]/y,
    choice: false,
    term: (scanner) => term(scanner, quotedCharacters),
  };
}

export const grammar = grammarWith(-1, 1);
/** For an 8-bit immediate, where a complement keeps 8 bits. */
export const byteGrammar = grammarWith(0xff, 1);
/** For a 16-bit instruction under m80ext, where `'AB` is two characters. */
export const wordGrammar = grammarWith(-1, 2);
