/** Assertions on the text screen. */
import { InputError } from '../../base/input-error';
import type { Display } from '../../chips/picture';
import { compile, type EvaluationScope } from '../expressions/evaluate';
import type { Check, Mismatch } from './check';

function notText({ title }: Display): Mismatch {
  return { values: [`the ${title} is not showing text`] };
}

/** `text contains "..."`, or `text lacks "..."`. */
export function searchCheck(display: Display, sought: string, wanted: boolean): Check {
  return () => {
    const rows = display.text();
    if (rows.length === 0) return notText(display);
    if (rows.join('').includes(sought) === wanted) return undefined;
    const shown = rows.flatMap((row, index) => (row.trim() ? `text(${index}) = "${row.trimEnd()}"` : []));
    return { values: shown.length ? shown : ['the screen is blank'] };
  };
}

/** `text(row) == "..."` compares a whole row, and `text(row, column) == "..."` a part of one. */
export function rowCheck(display: Display, place: string, expected: string, scope: EvaluationScope): Check {
  const parts = place.split(',').map((part) => compile(part, scope));
  if (parts.length > 2) throw new InputError('expected text(row) or text(row, column)');
  return () => {
    const rows = display.text();
    if (rows.length === 0) return notText(display);
    const [row, column = 0] = parts.map((part) => part());
    if (row < 0 || row >= rows.length || column < 0 || column >= rows[0].length)
      throw new InputError(
        `the screen has rows 0 to ${rows.length - 1} and columns 0 to ${rows[0].length - 1}`,
      );
    const wholeRow = parts.length === 1;
    const actual = wholeRow ? rows[row].trimEnd() : rows[row].slice(column, column + expected.length);
    if (actual === (wholeRow ? expected.trimEnd() : expected)) return undefined;
    return { values: [`text(${wholeRow ? row : `${row}, ${column}`}) = "${actual}"`] };
  };
}
