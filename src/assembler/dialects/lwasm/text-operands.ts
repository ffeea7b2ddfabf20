import { rawByte } from '../../decode-source';
import type { Scanner } from '../../parsing/scanner';
import { type Operand, stringOperand } from '../../parsing/syntax';
import { SourceError } from '../../source-error';

const namedEscapes: Partial<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  t: '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r',
};

function escape(scanner: Scanner): string {
  const octal = scanner.take(/[0-3][0-7]{0,2}/y);
  if (octal) return rawByte(parseInt(octal, 8));
  const hex = scanner.take(/x[\da-fA-F]{2}/y);
  if (hex) return rawByte(parseInt(hex.slice(1), 16));
  const letter = scanner.take(/./y) ?? '';
  // lwasm keeps the backslash of an escape that it does not know, and drops the character.
  return namedEscapes[letter] ?? '\\';
}

/** Any character opens a string, and the same one closes it. */
export function delimitedString(scanner: Scanner, escapes: boolean): Operand {
  const start = scanner.at;
  const delimiter = scanner.text[scanner.at++];
  let text = '';
  while (!scanner.accept(delimiter)) {
    if (!scanner.peek())
      throw new SourceError(`This string has no closing ${delimiter}`, { start, end: scanner.at });
    text += escapes && scanner.accept('\\') ? escape(scanner) : scanner.text[scanner.at++];
  }
  return stringOperand(text, start, scanner.at);
}

/** In quotes, or up to a comma or space. */
export function word(scanner: Scanner): Operand {
  const start = scanner.at;
  if (scanner.peek() === '"' || scanner.peek() === "'") return delimitedString(scanner, false);
  return stringOperand(scanner.take(/[^\s,]*/y) ?? '', start, scanner.at);
}

/** A backslash keeps a comma or space in an argument. So do round brackets a comma, if `grouped`. */
export function macroArguments(scanner: Scanner, grouped: boolean): Operand[] {
  const operands: Operand[] = [];
  while (scanner.peek() && !scanner.atSpace()) {
    const start = scanner.at;
    let text = '';
    for (let depth = 0; scanner.peek() && !scanner.atSpace() && (depth > 0 || scanner.peek() !== ',');) {
      if (grouped && scanner.peek() === '(') depth++;
      if (scanner.peek() === ')' && depth > 0) depth--;
      if (scanner.peek() === '\\' && scanner.peek(1)) scanner.at++;
      text += scanner.text[scanner.at++];
    }
    operands.push(stringOperand(grouped ? text.replace(/^\((.*)\)$/, '$1') : text, start, scanner.at));
    scanner.accept(',');
  }
  scanner.at = scanner.text.length;
  return operands;
}
