/** An address where a number was meant assembles cleanly, so only patterns that are hardly ever meant get a warning. */
import { TextEdit } from 'vscode-languageserver';
import type { Context } from '../workspace';
import { BYTE_READ, NumberEvidence, WORD_READ } from './number-evidence';
import type { Warning } from './warning';

/** A read with no `#`, size mark, bracket or comma. Spares most lines a parse. */
const CANDIDATE =
  /\s(?:(?:ld|cmp|add|adc|sub|sbc|and|or|eor|bit)[abd]|(?:ld|cmp)[xyu])\s+(?:'|[^#<>[,\s][^,\s;]*(?![^\s;]))/i;

export function missingHashes({ program, source }: Context): Warning[] {
  const evidence = new NumberEvidence(program);
  return source.lines.flatMap((text, line): Warning | [] => {
    if (!CANDIDATE.test(text)) return [];
    const { keyword, operands = [], operandsStart: start, operandsEnd: end } = source.line(line);
    if (!BYTE_READ.test(keyword) && !WORD_READ.test(keyword)) return [];
    if (operands.length !== 1 || operands[0].mark || !operands[0].expression) return [];

    const reason = evidence.forOperand(source, line);
    if (!reason || source.placementsOn(line).length === 0) return [];
    const written = text.slice(start, end);
    return {
      code: 'missing-hash',
      at: { file: source.path, line: line + 1, column: start + 1 },
      length: end - start,
      message: `This reads memory, but ${reason}; did you mean #${written}?`,
      fix: { title: 'Add #', edit: TextEdit.insert({ line, character: start }, '#') },
    };
  });
}
