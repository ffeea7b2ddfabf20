import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble';
import { languageClient } from '../support/language-client';
import { memoryFiles } from '../support/memory-files';

const spaces = { tabSize: 8, insertSpaces: true };

async function formatted(client, text, options = spaces, range?) {
  await client.change('main.asm', text);
  return client.edited(
    'main.asm',
    await client.ask(range ? 'rangeFormatting' : 'formatting', 'main.asm', { options, range }),
  );
}

test('aligns the columns, with spaces or tabs, in all or part of a file', async () => {
  const client = await languageClient({ 'main.asm': '' });
  const text = '; Title\nstart: lda #1 ; one\r\n  fcc "a  b"   two \n rts;done\n';
  expect(await formatted(client, text)).toBe(
    '; Title\nstart:  lda     #1              ; one\r\n        fcc     "a  b"          two\n        rts                     ;done\n',
  );
  expect(await formatted(client, ' lda #1 ; one\n', { tabSize: 8, insertSpaces: false })).toBe(
    '\tlda\t#1\t\t; one\n',
  );
  const range = { start: { line: 1, character: 0 }, end: { line: 2, character: 0 } };
  expect(await formatted(client, ' nop\n nop\n nop\n', spaces, range)).toBe(' nop\n        nop\n nop\n');
});

test('refuses where the spacing itself makes bytes', async () => {
  const client = await languageClient({ 'main.asm': '' });
  await expect(formatted(client, 'm macro\n fcb 0\n\\1 a b/\n endm\n m \\ fcc\\ /\n')).rejects.toThrow(
    /spacing/,
  );
});

/** Each ~ is some white space. */
const BOTH = [
  'nop',
  'lda~#1',
  'ldx~#here+2',
  "lda~#';",
  "lda~#' ",
  'leax~,x++',
  'fcc~"a ;  b"',
  'fcc~/ x  y /',
  'pshs~a,b',
  'jmp~[here]',
  'fcb~1,2',
  'two~3,4',
];
const STATEMENTS = {
  lwasm: [
    ...BOTH,
    'rts~then  a comment',
    'lda~#1~+2',
    'fcc~;a  b;',
    'text~a\\ \\ b',
    'two~1,2~3',
    'pshs~a*note',
  ],
  asm6809: [...BOTH, 'lda~#1~+~2', 'fcb~1~,~2', 'fcc~"a"~,~13', 'two~1~+~1,~2', 'lda~1~,~x'],
};
const MACROS = {
  lwasm: 'two macro\n fcb \\1,\\2  ; both\n endm\ntext macro\n fcc /\\1  \\1/\n endm\n',
  asm6809: 'two macro\n fcb \\1 ,  \\2  ; both\n endm\n',
};

test.each(['lwasm', 'asm6809'])('never changes the bytes in %s, and settles at once', async (dialect) => {
  const client = await languageClient({ 'main.asm': `; wyvern: dialect=${dialect}\n` });
  const line = fc.tuple(
    fc.constantFrom('', '', 'l#', 'l#:', 'a_rather_long_label_#'),
    fc.constantFrom(...STATEMENTS[dialect]),
    fc.constantFrom('', '~', '~; a  "note"', '~;'),
    fc.constantFrom(' ', '\t', '   ', ' \t '),
  );
  const output = (text) => {
    const { image, diagnostics } = assemble('/main.asm', memoryFiles({ '/main.asm': text }), { dialect });
    return { image, errors: diagnostics.filter(({ severity }) => severity === 'error') };
  };
  await fc.assert(
    fc.asyncProperty(
      fc.array(line, { maxLength: 12 }),
      fc.boolean(),
      fc.constantFrom(2, 3, 4, 8),
      async (lines, insertSpaces, tabSize) => {
        const body = lines.map(([label, statement, comment, gap], index) =>
          `${label.replace('#', index)}~${statement}${comment}\n`.replaceAll('~', gap),
        );
        const text = `; wyvern: dialect=${dialect}\n${MACROS[dialect]}here nop\n${body.join('')}`;
        const once = await formatted(client, text, { insertSpaces, tabSize });
        expect(once).not.toBe(text);
        expect(output(once)).toEqual({ image: output(text).image, errors: [] });
        expect(await formatted(client, once, { insertSpaces, tabSize })).toBe(once);
      },
    ),
    { seed: 6809, numRuns: 80 },
  );
});
