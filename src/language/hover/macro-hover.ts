import type { Occurrence } from '../../assembler/assembly';
import { substituteArguments } from '../../assembler/dialects/lwasm/substitute-arguments';
import { LimitError } from '../../assembler/limits';
import { SourceLine } from '../../assembler/reading/source-line';
import { scalarValue } from '../../assembler/symbols/value';
import type { Context } from '../workspace';
import { codeBlock } from './markdown';

const MOST_LINES = 40;

/** The lines that a call stands for: its arguments put in, and its conditionals decided. */
export function expansionOf({ program, source }: Context, line: number, definition: Occurrence): string[] {
  const home = program.source(definition.at.file);
  const skipped = program.assembly.skipped.filter(
    ({ origin }) => origin?.at.file === source.path && origin.at.line === line + 1,
  );
  // A call inside another macro is expanded many times, and only the first is shown.
  const leftOut = skipped.filter(({ origin }) => origin === skipped[0].origin);
  const body: SourceLine[] = [];
  for (let at = definition.at.line; at < home.lines.length && home.line(at).keyword !== 'endm'; at++) {
    const { text, label, operation, builtIn } = home.line(at);
    if (!(label ?? operation) || builtIn?.conditional) continue;
    if (leftOut.some(({ first, last }) => first <= at + 1 && at + 1 <= last)) continue;
    const written = home.dialect.name === 'lwasm' ? text : text.replace(/[\\&](?=\{\d)/g, '');
    body.push(new SourceLine({ path: home.path, encoding: 'utf-8' }, at + 1, written));
  }
  const call = source.line(line);
  const values = (call.operands ?? []).map(({ start, end }) => {
    const text = call.text.slice(start, end);
    // asm6809 passes a value, not text.
    const bracketed = source.dialect.name === 'asm6809' && /^[^"]+[-+*/&|^<>]/.test(text);
    return scalarValue(bracketed ? `(${text})` : text, 0);
  });
  try {
    const macro = { name: definition.name, body: body.slice(0, MOST_LINES), at: definition.at, pass: 0 };
    const lines = substituteArguments(macro, values).map(({ text }) => text);
    if (body.length > MOST_LINES) lines.push(`; and ${body.length - MOST_LINES} more lines`);
    return lines.length > 0 ? [codeBlock(lines)] : [];
  } catch (error) {
    if (error instanceof LimitError) return [];
    throw error;
  }
}
