import { expect, test } from 'vitest';
import { languageClient } from '../support/language-client';

const shown = (client, name) =>
  expect.poll(() => client.published[name]?.map(({ range, message }) => `${range.start.line} ${message}`));

test('errors follow unsaved text, and go when mended', async () => {
  const client = await languageClient({ 'main.asm': 'start lda #1\n bra start\n' });
  await shown(client, 'main.asm').toEqual([]);
  await client.change('main.asm', 'start lda #1\n bra strat\n');
  await shown(client, 'main.asm').toEqual(['1 "strat" is not defined; did you mean "start"?']);
  expect(client.published['main.asm'][0].range).toEqual({
    start: { line: 1, character: 5 },
    end: { line: 1, character: 10 },
  });
  await client.change('main.asm', 'start lda #1\n bra start\n');
  await shown(client, 'main.asm').toEqual([]);
});

test('an included file is judged within its program, and its edits reach the program', async () => {
  const client = await languageClient({
    'draw.inc': 'draw lda #width\n',
    'main.asm': 'width equ 3\n include "draw.inc"\n jsr draw\n',
  });
  await shown(client, 'draw.inc').toEqual([]);
  await client.change('draw.inc', 'paint lda #width\n');
  await shown(client, 'main.asm').toEqual(['2 "draw" is not defined']);
  await client.close('draw.inc');
  await shown(client, 'main.asm').toEqual([]);
});

test('a file that changes on disk is noticed, as is a build script', async () => {
  const client = await languageClient({ 'main.asm': ' include "a.inc"\n lda #LEVEL\n', 'a.inc': ' nop\n' });
  await shown(client, 'main.asm').toEqual(['1 "LEVEL" is not defined']);
  await client.changeOnDisk('Makefile', 'all:\n\tlwasm -DLEVEL=2 main.asm\n');
  await shown(client, 'main.asm').toEqual([]);
  await client.changeOnDisk('a.inc', ' jmp nowhere\n');
  await shown(client, 'a.inc').toEqual(['0 "nowhere" is not defined']);
  expect(client.published['a.inc'][0].relatedInformation[0].message).toBe('a.inc is included here');
});

test('the source comment sets the dialect, also when it is typed', async () => {
  const client = await languageClient({ 'main.asm': '; wyvern: dialect=asm6809\n lda #256\n' });
  await shown(client, 'main.asm').toEqual([]);
  await client.change('main.asm', '; wyvern: dialect=lwasm\n lda #256\n');
  await shown(client, 'main.asm').toHaveLength(1);
});

test('a file that only a skipped branch includes gets no errors', async () => {
  const client = await languageClient({
    'b.inc': ' lda #width\n',
    'main.asm': 'width equ 1\n if 0\n include "b.inc"\n endif\n',
  });
  await shown(client, 'b.inc').toEqual([]);
});

test("another processor's file gets no errors", async () => {
  const client = await languageClient({ 'boot.asm': ' mov ax,1\n push ax\n xor bx,bx\n int 21h\n' });
  await shown(client, 'boot.asm').toEqual([]);
});

test.each([
  ['macro', 'again macro\n again\n again\n endm\n again\n'],
  ['include', ' include "main.asm"\n'],
])('a runaway %s is one error', async (_, text) => {
  const client = await languageClient({ 'main.asm': text });
  await shown(client, 'main.asm').toEqual([expect.stringMatching(/past the limit/)]);
  expect(client.published['main.asm'][0].relatedInformation).toHaveLength(10);
});

test('a fault in a macro is listed once', async () => {
  const client = await languageClient({ 'main.asm': 'm macro\n jmp nowhere\n endm\n m\n m\n' });
  await shown(client, 'main.asm').toHaveLength(1);
});

test('lines that are always skipped are faded, and no others', async () => {
  const text = ' include "a.inc"\n include "a.inc"\n pick 1\n pick 0\n';
  const guarded =
    ' ifndef once\nonce equ 1\npick macro\n if \\1\n nop\n endif\n if 0\n rts\n clra\n endif\n endm\n endif\n';
  const fading = { textDocument: { publishDiagnostics: { tagSupport: { valueSet: [1] } } } };
  const client = await languageClient({ 'a.inc': guarded, 'main.asm': text }, fading);
  await expect
    .poll(() => client.published['a.inc'])
    .toMatchObject([{ severity: 4, tags: [1], range: { start: { line: 7 }, end: { line: 8 } } }]);
});

test('a warning that the dialects differ stays while another line is typed', async () => {
  const client = await languageClient({ 'main.asm': ' lda $20\n' });
  await shown(client, 'main.asm').toHaveLength(1);
  await client.change('main.asm', ' lda $20\n jmp nowhere\n');
  // A pause in typing replaces these, so a slow poll could miss them.
  await expect
    .poll(() => client.everPublished.map((diagnostics) => diagnostics.map(({ code }) => code)))
    .toContainEqual(['undefined-symbol', 'ambiguous-dialect']);
});

test('lines that an edit moves are reported where they now are', async () => {
  const client = await languageClient({ 'main.asm': '' });
  for (const above of [0, 1, 3, 2]) {
    await client.change('main.asm', `${' nop\n'.repeat(above)} lda [1\n`);
    await shown(client, 'main.asm').toEqual([`${above} Expected "]"`]);
  }
});
