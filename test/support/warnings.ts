import { expect } from 'vitest';
import { languageClient, uriOf } from './language-client';

/** Lines are parted by `|`. `!` at the end of one marks it as due a warning. */
export function sourceOf(lines, dialect = 'lwasm') {
  return `; wyvern: dialect=${dialect}\n org $4000\n${lines.replaceAll('!|', '|').replace(/!$/, '').replaceAll('|', '\n').replaceAll('¦', '|')}\n`;
}

export async function published(text, files = {}, params = {}) {
  const client = await languageClient({ 'main.asm': text, ...files }, {}, params);
  await expect.poll(() => client.published['main.asm'], { interval: 5 }).toBeDefined();
  return { client, diagnostics: client.published['main.asm'] };
}

/** In both dialects, the marked lines have this warning, and nothing else has any. */
export async function expectMarked(code, lines) {
  const marked = lines.split('|').flatMap((line, index) => (line.endsWith('!') ? [[index + 2, code]] : []));
  for (const dialect of ['lwasm', 'asm6809']) {
    const { diagnostics } = await published(sourceOf(lines, dialect));
    expect(
      diagnostics.map((each) => [each.range.start.line, each.code ?? each.message]),
      dialect,
    ).toEqual(marked);
  }
}

/** The messages, and the lines as each quick fix would leave them. */
export async function warned(lines) {
  const { client, diagnostics } = await published(sourceOf(lines));
  const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
  const actions = await client.ask('codeAction', 'main.asm', { range, context: { diagnostics: [] } });
  const fixed = actions.map(({ edit }) =>
    client.edited('main.asm', edit.changes[uriOf('main.asm')]).split('\n').slice(2, -1).join('|'),
  );
  return { messages: diagnostics.map(({ message }) => message), fixed };
}
