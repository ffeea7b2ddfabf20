import { rawByte } from '../../decode-source';
import { checkPasted } from '../../limits';
import { operationTable } from '../../operation';
import { Scanner } from '../../parsing/scanner';
import type { Pass } from '../../pass';
import { SourceLine } from '../../reading/source-line';
import { SourceError } from '../../source-error';

const namedEscapes: Partial<Record<string, string>> = { n: '\n', r: '\r', t: '\t', f: '\f', e: '\x1b' };
const piece = /\\x[\da-fA-F]{2}|\\.|%\([^)"]*\)|[^"]/y;

/** In double quotes, with escapes, and with `%(name)` for a string variable. */
function generalString(pass: Pass, start: number): string {
  const scanner = new Scanner(pass.line.text, start, false);
  if (scanner.atBreak()) return '';
  scanner.expect('"');
  let text = '';
  for (let next = scanner.take(piece); next; next = scanner.take(piece)) {
    if (next.length === 1) text += next;
    else if (next.startsWith('%')) text += pass.strings.get(next.slice(2, -1)) ?? '';
    else if (next.length === 4) text += rawByte(parseInt(next.slice(2), 16));
    else text += namedEscapes[next[1]] ?? next[1];
    checkPasted(text.length);
  }
  return text;
}

/** `setstr name="text"`; with the name alone, it forgets the variable. */
function setstr(pass: Pass): void {
  const { operandsStart } = pass.fields;
  const name = /^[^=]+/.exec(pass.line.text.slice(operandsStart))?.[0];
  if (!name) throw new SourceError('SETSTR needs name="text"');
  pass.strings.set(name, generalString(pass, operandsStart + name.length + 1));
}

/** Assembles a string's lines, which all stand at the string's place in the file. */
function includestr(pass: Pass): void {
  const { line, fields } = pass;
  const texts = generalString(pass, fields.operandsStart).split(/\r\n?|\n/);
  if (texts.at(-1) === '') texts.pop();
  const file = { ...line.file, numbered: false };
  const lines = texts.map((text) => {
    const offsets = new Array<number>(text.length + 1).fill(fields.operandsStart);
    return new SourceLine(file, line.number, text, { line, offsets });
  });
  pass.enter('macro', 'INCLUDESTR', lines);
}

export const stringDirectives = operationTable({
  setstr: { syntax: 'none', inStruct: true, run: setstr },
  includestr: { syntax: 'none', inStruct: true, run: includestr },
});
