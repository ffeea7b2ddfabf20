/** An address where a number was meant assembles cleanly, so only patterns that are hardly ever meant get a hint. */
import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import type { Occurrence } from '../../assembler/assembly';
import { groupBy } from '../../base/group-by';
import type { LineParts } from '../line-parts';
import { rangeOf } from '../ranges';
import type { Context } from '../workspace';

const BYTE_READ = /^(?:ld|cmp|add|adc|sub|sbc|and|or|eor|bit)[ab]$/;
const POINTER_LOAD = /^ld[xyu]$/;
/** Spares most lines a parse. */
const CANDIDATE =
  /\s(?:(?:ld|cmp|add|adc|sub|sbc|and|or|eor|bit)[ab]|ld[xyu])\s+(?:'|[%a-z_][\w.@]*(?![\w.@,+-]))/i;
const TEXT_DIRECTIVE = /^fc[cnszvi]$/;
const LEAST_IMMEDIATE_USES = 2;

export function missingHashes({ program, source }: Context): Diagnostic[] {
  let byId: Map<string, Occurrence[]> | undefined;
  const lineOf = ({ at }: Occurrence): LineParts => program.source(at.file).line(at.line - 1);
  const isWritten = (use: Occurrence): boolean => /^(?:st|clr|inc|dec)/.test(lineOf(use).keyword);

  const reasonFor = (line: number, keyword: string, written: string): string | undefined => {
    const readsByte = BYTE_READ.test(keyword);
    if (readsByte && /^'.'?$/.test(written)) return 'is a character';
    if (readsByte && /^%[01]{1,8}$/.test(written)) return 'is a bit pattern';
    const use = source.occurrencesOn(line).find(({ name, role }) => name === written && role === 'reference');
    if (!use) return undefined;
    const all = (byId ??= groupBy(program.assembly.occurrences, ({ id }) => id)).get(use.id) ?? [];
    const definition = all.find(({ role }) => role === 'definition');
    if (!definition) return undefined;
    const defined = lineOf(definition);
    if (POINTER_LOAD.test(keyword)) {
      const text = defined.operands?.at(0)?.expression;
      const isText =
        TEXT_DIRECTIVE.test(defined.keyword) && text?.kind === 'string' && text.parts.join('').length > 2;
      return isText && !all.some(isWritten) ? 'is a string' : undefined;
    }
    if (!readsByte || defined.builtIn?.assigns !== 'constant' || all.length < LEAST_IMMEDIATE_USES + 2)
      return undefined;
    const isImmediate = (other: Occurrence): boolean => {
      const { keyword, text, operandsStart, operandsEnd } = lineOf(other);
      return BYTE_READ.test(keyword) && text.slice(operandsStart, operandsEnd) === `#${written}`;
    };
    return all.every((other) => other === use || other === definition || isImmediate(other))
      ? 'has a # everywhere else'
      : undefined;
  };

  return source.lines.flatMap((text, line) => {
    if (!CANDIDATE.test(text)) return [];
    const { keyword, operandsStart: start, operandsEnd: end } = source.line(line);
    const written = text.slice(start, end);
    const reason = reasonFor(line, keyword, written);
    if (!reason || source.placementsOn(line).length === 0) return [];
    return {
      range: rangeOf(line, { start, end }),
      severity: DiagnosticSeverity.Information,
      source: 'wyvern',
      code: 'missing-hash',
      message: `This reads memory, but ${written} ${reason}; did you mean #${written}?`,
    };
  });
}
