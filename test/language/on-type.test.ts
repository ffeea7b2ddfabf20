import { expect, test } from 'vitest';
import { languageClient } from '../support/language-client';

/** `|` is the cursor, just after the character that was typed. */
async function typed(marked, ch) {
  const client = await languageClient({ 'main.asm': marked.replace('|', '') });
  const options = { tabSize: 8, insertSpaces: true };
  return client.edited(
    'main.asm',
    await client.askAt('onTypeFormatting', 'main.asm', marked, { ch, options }),
  );
}

test.each([
  ['start\n|', 'start\n        '],
  ['            nop\nloop:\n    |', '            nop\nloop:\n            '],
  ['start           clra\n|', 'start           clra\n                '],
  ['start\t\tclra\n|', 'start\t\tclra\n\t\t'],
  ['\tnop\na_long_label clra\n|', '\tnop\na_long_label clra\n\t'],
  ['SIZE    equ 1\n        |', 'SIZE    equ 1\n'],
  ['; Title\n|', '; Title\n'],
  ['start clra\n|next rts', 'start clra\nnext rts'],
  ['        loop decb\n        |', 'loop    decb\n        '],
  ['        SIZE equ 3\n        |', 'SIZE    equ 3\n'],
  ['        ldz #1\n        |', '        ldz #1\n        '],
  ['twice macro\n endm\n twice nop\n |', 'twice macro\n endm\n twice nop\n '],
])('Enter in %j', async (before, after) => {
  expect(await typed(before, '\n')).toBe(after);
});

test.each([
  ['        loop:|', 'loop:'],
  ['        ; note:|', '        ; note:'],
  ['        fcc "A:|', '        fcc "A:'],
])('a colon in %j', async (before, after) => {
  expect(await typed(before, ':')).toBe(after);
});
