/** Text from a source must stay text: no links, pictures, markup or icons. */
export function plain(text: string): string {
  return text.replace(/[\\`*_[\]<>&#|~!(:@+-]|(?<=^\d+|www)\./g, (mark) => `\\${mark}`);
}

/** Fenced with more backticks than the lines hold. */
export function codeBlock(lines: readonly string[], language = '6809'): string {
  const text = lines.join('\n');
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** For a client that shows no Markdown. It undoes only what the hovers are written with. */
export function withoutMarkup(markdown: string): string {
  return markdown.replace(
    /^(`{3,}).*\n([^]*?)\n\1$|\\(.)|`([^`\n]*)`|\*\*|^\|[-:|]+\n|^\||\|$|(\|)/gm,
    (_whole, _fence, block?: string, escaped?: string, code?: string, cellEdge?: string) =>
      block ?? escaped ?? code ?? (cellEdge ? '\t' : ''),
  );
}
