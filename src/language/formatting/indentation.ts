import type { Source } from '../source';

const LINES_SEARCHED = 200;

/** The white space that reaches the operation column, as in the nearest instruction at or above a line, or else below. */
export function indentNear(source: Source, line: number): string | undefined {
  const above = Array.from({ length: Math.min(line + 1, LINES_SEARCHED) }, (_, back) => line - back);
  const below = Array.from({ length: LINES_SEARCHED }, (_, ahead) => line + 1 + ahead);
  let afterLabel: string | undefined;
  for (const near of [...above, ...below.filter((each) => each < source.lines.length)]) {
    const { text, label, operation, builtIn } = source.line(near);
    if (!operation || !builtIn || builtIn.assigns) continue;
    const before = text.slice(0, operation.start);
    if (!before.trim()) return before;
    // A long label pushes its own operation out of the column, and leaves only one space.
    if (!label || !/(?:\t| {2})$/.test(before)) continue;
    afterLabel ??= before.includes('\t') ? tabsFor(before) : ' '.repeat(before.length);
    if (near === line) return afterLabel;
  }
  return afterLabel;
}

const TAB_WIDTH = 8;

function tabsFor(text: string): string {
  const stops = text.split('\t').slice(0, -1);
  return '\t'.repeat(stops.reduce((count, part) => count + Math.floor(part.length / TAB_WIDTH) + 1, 0));
}
