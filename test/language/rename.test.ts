import { expect, test } from 'vitest';
import { languageClient, nameOf } from '../support/language-client';

async function rename(files, marked, newName) {
  const client = await languageClient(typeof files === 'string' ? { 'main.asm': files } : files);
  const { changes } = await client.askAt('rename', 'main.asm', marked, { newName });
  return Object.fromEntries(
    Object.entries(changes).map(([uri, edits]) => [nameOf(uri), client.edited(nameOf(uri), edits)]),
  );
}

/** In each text, § is the name to change. */
test.each([
  ['a label, but not a comment or a string', '§ bra § ; old\n fcc "old"\n', 'old', 'new'],
  [
    'a name in an assertion, however that begins',
    '§ nop ;; assert x == §\n nop ; ASSERT(§)\n rts\n',
    'old',
    'new',
  ],
  ['one local label of two', '§ bra §\n\nold@ bra old@\n', 'old@', 'new@'],
  ["a macro's local label", 'm macro\n§ bra §\n endm\n m\n m\nold@ nop\n', 'old@', 'new@'],
  ['a macro', '§ macro\n nop\n endm\n §\n if 0\n §\n endif\n', 'old', 'new'],
  [
    'arguments, through two macros',
    '§ rts\ninner macro\n jsr \\1\n endm\nouter macro\n inner \\1\n endm\n outer §\n outer §+1\n',
    'old',
    'new',
  ],
  ['a label that a macro is given', 'def macro\n\\1 fcb 0\n endm\n def §\n lda §\n', 'old', 'new'],
  ['a struct', '§ struct\nf rmb 1\n endstruct\np §\n lda §.f,x\n ldb #sizeof{§}\n lda p.f\n', 'old', 'new'],
  [
    'a field',
    's1 struct\n§ rmb 1\n endstruct\ns2 struct\nin s1\nold rmb 1\n endstruct\np s2\n lda s1.§,x\n lda p.in.§\n lda p.old\n',
    'old',
    'new',
  ],
  ['an instance', 's1 struct\nf rmb 1\n endstruct\n§ s1\n lda §.f\n ldb #sizeof{§}\n', 'old', 'new'],
  ['both branches', ' if 1\n§ equ 1\n else\n§ equ 2\n lda #§\n endif\n ifdef §\n endif\n', 'old', 'new'],
  ['an uncalled macro', '§ rts\nm macro\n lda §+\\1\n endm\n', 'old', 'new'],
  [
    "asm6809's arguments",
    '; wyvern: dialect=asm6809\n§ rts\nm macro\n jsr \\1\n endm\n m § + 1\n',
    'old',
    'new',
  ],
])('renames %s', async (_, template, old, name) => {
  const marked = `${template.slice(0, template.indexOf('§'))}|${old}`;
  expect(await rename(template.replaceAll('§', old), marked, name)).toEqual({
    'main.asm': template.replaceAll('§', name),
  });
});

test('renames in every program and test that shares the name', async () => {
  const files = (name) => ({
    'main.asm': ` include "lib.inc"\n jsr ${name}\n`,
    'lib.inc': `${name} rts\r\n`,
    'demo.asm': ` include "lib.inc"\n jmp ${name}\n`,
    'lib.test.asm': ` include "lib.inc"\ntest_it ldx #${name}\n ; assert x == ${name}\n rts\n`,
  });
  expect(await rename(files('draw'), '|draw', 'paint')).toEqual(files('paint'));
});

const pasting = 'm macro\n\\1_end rts\n endm\n m old\n jsr old_end\n';
test.each([
  [pasting, '|old_end', 'new', /puts "old_end" together/],
  ['m macro\n\\1 nop\n\\1_end rts\n endm\n m old\n jsr old_end\n', 'm |old', 'new', /would not assemble/],
  ['old nop\nnew nop\n', '|old', 'new', /already in use on line 2/],
  ['old nop\n if 0\nnew nop\n endif\n', '|old', 'new', /already in use on line 3/],
  ['old@ nop\nnew@ nop\n', '|old', 'new@', /already in use/],
  ['old\n\nnew@ bra old\n', '|old', 'new@', /would not assemble/],
  ['old nop\n ifdef new\n endif\n', '|old', 'new', /already in use/],
  ['old nop\nm macro\n endm\n if 0\n m old\n endif\n', '|old', 'new', /may mean something else/],
  ['old nop\n', '|old', 'x', /register/],
  ['old nop\n', '|old', '9 lives', /cannot be a name/],
  ['old macro\n endm\n', '|old', 'lda', /is an instruction/],
  ['! bra <\n', '|!', 'new', /numbered label/],
  [' jmp old\n', '|old', 'new', /not defined/],
  [' nop\n', '|nop', 'new', /Only a symbol/],
  ['; wyvern: define=old=1\n lda #old\n', '#|old', 'new', /defined by the settings/],
  [
    { 'main.asm': 'old nop\n if 0\n include "b.inc"\n endif\n', 'b.inc': ' jmp old\n' },
    '|old',
    'new',
    /only a skipped branch includes/,
  ],
  [
    {
      'main.asm': 'old equ 1\n include "c.inc"\n',
      'b.asm': 'old equ 2\n include "c.inc"\n',
      'c.inc': ' lda #old\n',
    },
    '|old',
    'new',
    /also part of b.asm/,
  ],
])('refuses in %j', async (files, marked, name, reason) => {
  await expect(rename(files, marked, name)).rejects.toThrow(reason);
});

test('prepareRename marks one piece of a name, and refuses a built-in one', async () => {
  const client = await languageClient({
    'main.asm': 's1 struct\nfield rmb 1\n endstruct\n lda s1.field,x\n',
  });
  expect(await client.askAt('prepareRename', 'main.asm', '.fi|eld')).toEqual({
    placeholder: 'field',
    range: { start: { line: 3, character: 8 }, end: { line: 3, character: 13 } },
  });
  const name = /^(\w+)\s+equ/im.exec(client.disk['/wyvern/include/dtda.inc'])[1];
  await client.change('main.asm', ` include "dtda.inc"\n ldx #${name}\n`);
  await expect(client.askAt('prepareRename', 'main.asm', `#|${name}`)).rejects.toThrow(/comes with Wyvern/);
});
