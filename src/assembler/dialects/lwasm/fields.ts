import { Scanner } from '../../parsing/scanner';
import { emptyFields, type Fields } from '../../parsing/syntax';
import { Pragma } from '../../pragmas';

const lineNumber = /\d+(?:\s|$)/y;
const firstWord = /[^\s:=;]+/y;
const operationWord = /=|[^\s;]+/y;
const starPragma = /\*{1,2}pragma(?:push|pop)?(?=\s)/iy;

function atComment(scanner: Scanner): boolean {
  const next = scanner.peek();
  return next === '*' || next === ';' || next === '#';
}

/** `[number] [label[:]] [operation [operand]] [comment]`. A label that is indented needs its colon. */
export function splitLine(text: string, pragmas: number): Fields {
  const fields = emptyFields(text);
  const scanner = new Scanner(text, 0, false);
  if (!(pragmas & Pragma.NewSource) || pragmas & Pragma.LineNumbers) scanner.take(lineNumber);
  const indented = scanner.atSpace();
  scanner.skipSpace();
  fields.blank = scanner.at === text.length;
  if (!atComment(scanner)) {
    const start = scanner.at;
    const word = scanner.name(firstWord);
    if (scanner.accept(':') || scanner.peek() === '=' || !indented) {
      fields.label = word;
      fields.labelIsNumbered = word?.text === '!';
      scanner.skipSpace();
    } else {
      scanner.at = start;
    }
  } else if (!indented) {
    return fields;
  }
  fields.bypassesMacros = scanner.accept('??');
  fields.operation = scanner.name(atComment(scanner) ? starPragma : operationWord);
  if (fields.operation) {
    fields.keyword = fields.operation.text.toLowerCase();
    scanner.skipSpace();
    fields.operandsStart = scanner.at;
  }
  return fields;
}
