import { expect, test } from 'vitest';
import { languageClient, uriOf } from '../support/language-client';

async function fixes(text) {
  const client = await languageClient({ 'main.asm': text });
  const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
  const actions = await client.ask('codeAction', 'main.asm', { range, context: { diagnostics: [] } });
  return actions.map(({ title, edit }) => [
    title,
    client.edited('main.asm', edit.changes[uriOf('main.asm')]),
  ]);
}

test('lengthens a branch, keeping its case and its columns', async () => {
  expect(await fixes(' BNE   far\n rmb 200\nfar rts\n')).toEqual([
    ['Change to LBNE', ' LBNE  far\n rmb 200\nfar rts\n'],
  ]);
});

test('corrects a near miss', async () => {
  expect(await fixes('height equ 1\n lda #heigth+1\n')).toEqual([
    ['Change to height', 'height equ 1\n lda #height+1\n'],
  ]);
});

test('adds the built-in include that has the name, below the heading', async () => {
  const client = await languageClient({ 'main.asm': '' });
  const name = /^(\w+)\s+equ/im.exec(client.disk['/wyvern/include/dtda.inc'])[1];
  const [[title, text]] = await fixes(`; Title\n\n; Begins\n  ldx #${name}\n`);
  expect([title, text]).toEqual([
    'Include "dtda.inc"',
    `; Title\n\n  include "dtda.inc"\n; Begins\n  ldx #${name}\n`,
  ]);
  expect(await fixes(text)).toEqual([]);
});

test.each([
  [" cmpa #'A\n", "'A"],
  [' anda #%00001111\n', '%0'],
  [' ldx #text\ntext fcc "HELLO"\n', 'text'],
  ['lives equ 3\n lda #lives\n cmpa #lives\n ldb #lives\n', 'lives'],
])('puts back the # in %j', async (right, operand) => {
  expect(await fixes(right.replace(`#${operand}`, operand))).toEqual([['Add #', right]]);
});

test.each([
  ' lda 136\n',
  'cursor equ $88\n ldx #cursor\n ldy #cursor\n lda cursor\n',
  ' ldx pointer\npointer fdb 0\n',
  ' ldx score\n stx score\nscore fcc "0000"\n',
  ' lda text\ntext fcc "HELLO"\n',
  " lda 'A,x\n",
])('does not nag about %j', async (text) => {
  expect(await fixes(text)).toEqual([]);
});
