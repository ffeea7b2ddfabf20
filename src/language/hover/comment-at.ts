import type { Source } from '../source';

const WHOLE_LINE = /^\s*[;*]+(.*)/;
const RULE = /^[-=*;#~_\s]*$/;
const MOST_LINES = 20;

/** What the source says of the definition on a line: the block of comments above it, or its own. */
export function commentAt(source: Source, line: number): string {
  const { text, comment, builtIn } = source.line(line);
  const own = comment
    ? text
        .slice(comment.start)
        .replace(/^[;*]+/, '')
        .trim()
    : '';
  // Above a constant stands the heading of its group. Beside a routine's label stands a note on one instruction.
  if (own && builtIn?.makes !== 'code' && source.line(line).operation) return own;
  const above: string[] = [];
  for (let at = source.above(line); at >= 0 && above.length < MOST_LINES; at = source.above(at)) {
    const words = WHOLE_LINE.exec(source.lines[at])?.[1].trim();
    if (words === undefined) break;
    if (!RULE.test(words) && !/^wyvern:/i.test(words)) above.unshift(words);
  }
  return above.join(' ') || own;
}
