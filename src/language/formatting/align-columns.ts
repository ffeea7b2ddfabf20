/** Only the white space between a line's fields is changed. */
import type { FormattingOptions } from 'vscode-languageserver';
import { Pragma } from '../../assembler/pragmas';
import { type LineParts, splitLine } from '../line-parts';
import { PLACEHOLDER } from '../names/written-names';
import type { Source } from '../source';

const FIELD_WIDTH = 8;
/** A longer label or operand pushes only its own line to the right. */
const WIDEST_LABEL = 15;
const WIDEST_OPERANDS = 23;
const NARROWEST_OPERANDS = 15;

interface Cells {
  label: string;
  operation: string;
  operands: string;
  comment: string;
}

/** Undefined for a line to leave alone. */
function cellsOf(parts: LineParts): Cells | undefined {
  const { text, label, operation, operands, operandsStart, operandsEnd, comment, builtIn } = parts;
  const first = label ?? operation;
  if (
    !first ||
    parts.pragmas & Pragma.LineNumbers ||
    parts.bypassesMacros ||
    text.slice(0, first.start).trim()
  )
    return undefined;
  const labelText = label ? text.slice(label.start, operation?.start ?? comment?.start).trimEnd() : '';
  if (!operation)
    return {
      label: labelText,
      operation: '',
      operands: '',
      comment: text.slice(comment?.start ?? text.length).trimEnd(),
    };
  const rest = text.slice(operandsStart);
  const after = text.slice(operandsEnd);
  // Where the end of the operand is in doubt, what follows it moves with it, untouched.
  const plainTemplate =
    builtIn && !builtIn.syntax.startsWith('string') && /^[^'"/\s]*(?:\s*$|\s+;)/.test(rest);
  const endIsKnown = PLACEHOLDER.test(operation.text + rest) ? plainTemplate : operands;
  const splits = endIsKnown && (operandsEnd === operandsStart || /^(?:[\s;]|$)/.test(after));
  return {
    label: labelText,
    operation: text.slice(operation.start, operandsStart).trimEnd(),
    operands: splits ? text.slice(operandsStart, operandsEnd) : rest,
    comment: splits ? after.trim() : '',
  };
}

/** Every line of the file. Operations and operands line up throughout, and comments within a paragraph. */
export function alignColumns(source: Source, { insertSpaces, tabSize }: FormattingOptions): string[] {
  const tab = Math.max(tabSize, 1);
  const stopAfter = (width: number, step: number): number => (Math.floor(width / step) + 1) * step;
  const column = (width: number): number =>
    insertSpaces ? stopAfter(width, FIELD_WIDTH) : stopAfter(stopAfter(width, FIELD_WIDTH) - 1, tab);
  const widest = (widths: number[], most: number, least = 0): number =>
    widths.reduce((best, width) => (width <= most ? Math.max(best, width) : best), least);

  const rows = source.lines.map((_, line) => cellsOf(source.line(line)));
  const operationColumn = column(
    widest(
      rows.map((row) => (row?.operation ? row.label.length : 0)),
      WIDEST_LABEL,
    ),
  );
  const operandColumn = column(operationColumn);
  const layOut = ({ label, operation, operands, comment }: Cells, commentColumn: number): string => {
    let [text, width] = [label, label.length];
    const fields = [
      [operation, operationColumn],
      [operands, operandColumn],
      [comment, commentColumn],
    ] as const;
    for (const [field, target] of fields) {
      if (!field) continue;
      if (width >= target) [text, width] = [`${text} `, width + 1];
      while (width < target)
        [text, width] = insertSpaces ? [`${text} `, width + 1] : [`${text}\t`, stopAfter(width, tab)];
      [text, width] = [text + field, width + field.length];
    }
    return text;
  };

  const lines = [...source.lines];
  for (let first = 0, end = 0; first < lines.length; first = ++end) {
    while (lines.at(end)?.trim()) end++;
    const paragraph = rows.slice(first, end);
    const widths = paragraph.map((row) => (row?.comment ? row.operands.length : 0));
    const commentColumn = column(operandColumn + widest(widths, WIDEST_OPERANDS, NARROWEST_OPERANDS));
    paragraph.forEach((row, index) => {
      if (!row) return;
      const text = layOut(row, commentColumn);
      const reread = cellsOf(splitLine(text, source.dialect, source.line(first + index).pragmas));
      if (JSON.stringify(reread) === JSON.stringify(row)) lines[first + index] = text;
    });
  }
  return lines;
}
