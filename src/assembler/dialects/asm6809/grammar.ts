// asm6809 computes in 64-bit integers and doubles. Division keeps its fraction until a whole number is needed.
import type { Grammar } from '../../parsing/expression-parser';
import type { Scanner } from '../../parsing/scanner';
import type { BinaryOperator, Expression, Name, Parts } from '../../parsing/syntax';
import { SourceError } from '../../source-error';

type Apply = BinaryOperator['apply'];

function bitwise(apply: (left: bigint, right: bigint) => bigint): Apply {
  return (a, b) => Number(BigInt.asIntN(64, apply(BigInt(Math.trunc(a)), BigInt(Math.trunc(b)))));
}

const isTrue = (value: number): boolean => Math.trunc(value) !== 0;

const levels: Record<string, Apply>[] = [
  { '||': (a, b) => Number(isTrue(a) || isTrue(b)) },
  { '&&': (a, b) => Number(isTrue(a) && isTrue(b)) },
  { '|': bitwise((a, b) => a | b) },
  { '^': bitwise((a, b) => a ^ b) },
  { '&': bitwise((a, b) => a & b) },
  {
    '<': (a, b) => Number(a < b),
    '<=': (a, b) => Number(a <= b),
    '>': (a, b) => Number(a > b),
    '>=': (a, b) => Number(a >= b),
  },
  { '==': (a, b) => Number(a === b), '!=': (a, b) => Number(a !== b) },
  { '<<': bitwise((a, b) => a << (b & 63n)), '>>': bitwise((a, b) => a >> (b & 63n)) },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => a / b, '%': (a, b) => Math.trunc(a) % Math.trunc(b) },
];

const integerPattern =
  /\$[\da-fA-F]{1,16}|0x[\da-fA-F]{1,16}|%[01]{1,64}|0b[01]{1,64}|@[0-7]{1,22}|0o[0-7]{1,22}|\d{1,20}/y;
const prefixRadix: Partial<Record<string, number>> = { $: 16, x: 16, '%': 2, b: 2, '@': 8, o: 8 };
const fraction = /\d{0,20}\.\d+|\d{1,20}\./y;
const nearestLabel = /\d+[bBfF](?!(?<=\b0b)[01])/y;
export const symbol = /(?:[a-zA-Z_]|\\\d|[\\&]\{\d+\})(?:[\w.]|\\\d|[\\&]\{\d+\})*/y;
const parameter = /[\\&](?:\d|\{\d+\})/y;

export function integerLiteral(scanner: Scanner): number | undefined {
  const text = scanner.take(integerPattern);
  if (text === undefined) return undefined;
  const unpadded = text.replace(/^0(?=[xbo])/, '');
  const radix = prefixRadix[unpadded[0]];
  return radix ? parseInt(unpadded.slice(1), radix) : parseInt(text, /^0[0-7]+$/.test(text) ? 8 : 10);
}

function parameterNumber(text: string): number {
  return Number(text.replace(/\D/g, ''));
}

/** Finds the macro arguments in a name. */
export function pastedName(name: Name): Name {
  if (!/[\\&]/.test(name.text)) return name;
  const pieces = name.text.split(new RegExp(`(${parameter.source})`));
  const parts = pieces
    .map((piece, index) => (index % 2 ? parameterNumber(piece) : piece))
    .filter((part) => part !== '');
  return { ...name, parts };
}

function stringParts(scanner: Scanner): Parts {
  const start = scanner.at;
  const delimiter = scanner.text[scanner.at++];
  const parts: (string | number)[] = [];
  while (!scanner.accept(delimiter)) {
    const argument = scanner.take(parameter);
    const text = argument ?? scanner.take(/[^"/&\\]+|&&|\\.|./y);
    if (!text) throw new SourceError(`This string has no closing ${delimiter}`, { start, end: scanner.at });
    if (argument) parts.push(parameterNumber(argument));
    else if (text === '\\n' || text === '\\r') parts.push(text === '\\n' ? '\n' : '\r');
    else parts.push(text === '&&' || text.startsWith('\\') ? text.slice(1) : text);
  }
  return parts;
}

function term(scanner: Scanner): Expression | undefined {
  const next = scanner.peek();
  const name = scanner.name(symbol);
  if (name) {
    const pasted = pastedName(name);
    const only = pasted.parts?.length === 1 ? pasted.parts[0] : undefined;
    return typeof only === 'number' ? { kind: 'parameter', index: only } : { kind: 'symbol', name: pasted };
  }
  if (scanner.accept('*')) return { kind: 'here' };
  if (next === '"' || next === '/') return { kind: 'string', parts: stringParts(scanner) };
  const character = scanner.take(/'.'?/y);
  if (character) return { kind: 'number', value: character.charCodeAt(1) };
  const nearest = scanner.name(nearestLabel);
  if (nearest) {
    const forward = /f$/i.test(nearest.text);
    return { kind: 'nearest', name: { ...nearest, text: String(parseInt(nearest.text, 10)) }, forward };
  }
  const real = scanner.take(fraction);
  const value = real ? Number(real) : integerLiteral(scanner);
  return value === undefined ? undefined : { kind: 'number', value };
}

export const grammar: Grammar = {
  unary: new Map([
    ['+', (value: number) => value],
    ['-', (value: number) => 0 - value],
    ['~', (value: number) => -1 - Math.trunc(value)],
    ['!', (value: number) => Number(!isTrue(value))],
  ]),
  binary: new Map(
    levels.flatMap((level, index) =>
      Object.entries(level).map(([text, apply]) => {
        const comparesText = /^(?:[<>]|.=)$/.test(text);
        return [text, { precedence: index + 1, apply, comparesText }] as const;
      }),
    ),
  ),
  // `++`, `--`, `%1` and `&{1}` are always read as one token, so none of them begins with an operator.
  binaryPattern: /\|\||&&|[=!<>]=|<<|>>|\+(?!\+)|-(?!-)|%(?![01])|&(?!\{)|[*/|^<>]/y,
  choice: true,
  term,
};
