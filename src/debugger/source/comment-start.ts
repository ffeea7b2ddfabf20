/** All before a line's comment. A semicolon can also be in a string, or be a character. */
const BEFORE_COMMENT = /^\s*\*.*|^(?:\sfc[cns]\s+([^\s;]).*?\1|"(?:\\.|[^"\\])*"|'.'?|[^;])*/i;

export function beforeComment(line: string): string {
  return BEFORE_COMMENT.exec(line)?.[0] ?? '';
}
