import { Scanner } from '../../parsing/scanner';
import { emptyFields, type Fields, type Name } from '../../parsing/syntax';
import { Pragma } from '../../pragmas';
import { integerLiteral, pastedName } from './grammar';

const word = /[^\s:;]+/y;

function field(scanner: Scanner): Name | undefined {
  const name = scanner.name(word);
  scanner.accept(':');
  scanner.skipSpace();
  return name && pastedName(name);
}

/** `[label[:]] [operation [operands]] [; comment]`. A label that is a number, or `!` for 0, may be repeated. */
export function splitLine(text: string, pragmas: number): Fields {
  const fields = emptyFields(text);
  const scanner = new Scanner(text, 0, true);
  if (pragmas & Pragma.LineNumbers) scanner.take(/\d+\s?/y);
  const start = scanner.at;
  if (scanner.peek() === '*') return fields;
  const number = scanner.accept('!') ? 0 : integerLiteral(scanner);
  if (number !== undefined && scanner.atBreak()) {
    fields.label = { start, end: scanner.at, text: String(number) };
    fields.labelIsNumbered = true;
    scanner.skipSpace();
  } else {
    scanner.at = start;
    fields.label = field(scanner);
  }
  if (scanner.peek() === '*') return fields;
  fields.operation = field(scanner);
  fields.keyword = fields.operation?.text.toLowerCase() ?? '';
  fields.operandsStart = scanner.at;
  return fields;
}
