import { expect, test } from 'vitest';
import { ColumnLabels } from '../../src/extension/cycles/column-labels';

function column(labels) {
  const made = new ColumnLabels();
  made.set(labels.flatMap((label, line) => (label ? { line, label } : [])));
  return made;
}
const shown = (labels, lineCount) => labels.texts(lineCount).map((text) => text.replaceAll('\u00a0', '.'));

test('every line is moved alike, and not back again while a line is being typed', () => {
  const labels = column(['2~', '', '5–6~']);
  expect(shown(labels, 4)).toEqual(['..2~', '....', '5–6~', '....']);
  labels.set([]);
  expect(shown(labels, 1)).toEqual(['....']);
});

test('a file with no code has no column', () => {
  expect(shown(column([]), 3)).toEqual([]);
});

test('labels keep to their lines as lines come and go', () => {
  const labels = column(['2~', '3~', '4~']);
  labels.replaceLines(0, 0, 1);
  expect(shown(labels, 4)).toEqual(['.2~', '...', '.3~', '.4~']);
  labels.replaceLines(0, 2, 0);
  expect(shown(labels, 2)).toEqual(['.2~', '.4~']);
});
