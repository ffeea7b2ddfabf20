import { checkPasted } from '../../limits';
import type { Macro } from '../../macros';
import { SourceLine } from '../../reading/source-line';
import type { Value } from '../../symbols/value';

/** `\1` and `{12}` are arguments, 0 the macro's name; `L` gives the length; `\*` is all and `\#` their count. */
const placeholder = /\\[*#]|\\l?\d|\{l?\d+\}/gi;

function replacement(text: string, [name, ...given]: string[]): string {
  if (text === '\\*') return given.join(',');
  if (text === '\\#') return String(given.length);
  const argument = [name, ...given].at(Number(text.replace(/\D/g, ''))) ?? '';
  return /l/i.test(text) ? String(argument.length) : argument;
}

function substitute(line: SourceLine, words: string[]): SourceLine {
  const offsets: number[] = [];
  let text = '';
  let from = 0;
  const copyTo = (end: number): void => {
    text += line.text.slice(from, end);
    while (from < end) offsets.push(from++);
  };
  for (const match of line.text.matchAll(placeholder)) {
    copyTo(match.index);
    text += replacement(match[0], words);
    checkPasted(text.length);
    while (offsets.length < text.length) offsets.push(from);
    from += match[0].length;
  }
  copyTo(line.text.length);
  offsets.push(from);
  return new SourceLine(line.file, line.number, text, { line, offsets });
}

/** lwasm puts a macro's arguments into its lines as text, before it reads them. */
export function substituteArguments(macro: Macro, values: readonly Value[]): SourceLine[] {
  const words = [macro.name, ...values.map(({ scalar }) => String(scalar))];
  const key = words.join('\n');
  return macro.body.map((line) => {
    if (!line.text.includes('\\') && !line.text.includes('{')) return line;
    line.expansions ??= new Map();
    const expanded = line.expansions.get(key) ?? substitute(line, words);
    line.expansions.set(key, expanded);
    return expanded;
  });
}
