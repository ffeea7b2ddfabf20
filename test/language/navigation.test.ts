import { expect, test } from 'vitest';
import { languageClient, nameOf, uriOf } from '../support/language-client';

const main = `; A game
; in two files
 include "lib.inc"
start ldx #hero
loop@ lda hero.at.x
 bne loop@
 wait count
 wait count

other ldb #sizeof{point}
loop@ bra loop@
 if 0
 jsr start
unused bra unused
 endif
hero actor
count fcb 1
`;
const lib = `point struct
x rmb 1
y rmb 1
 endstruct
actor struct
at point
 endstruct
wait macro
spin@ dec \\1
 bne spin@
 endm
never macro
 jmp other
 endm
`;
const project = () => languageClient({ 'main.asm': main, 'lib.inc': lib });
const places = (locations) =>
  locations.map(({ uri, range }) => `${nameOf(uri)}:${range.start.line}:${range.start.character}`);
const everything = { context: { includeDeclaration: true } };

test.each([
  ['bne lo|op@', 'main.asm:4:0'],
  ['bra lo|op@', 'main.asm:10:0'],
  ['wa|it count', 'lib.inc:7:0'],
  ['wait co|unt', 'main.asm:16:0'],
  ['he|ro.at.x', 'main.asm:15:0'],
  ['hero.a|t.x', 'lib.inc:5:0'],
  ['hero.at.|x', 'lib.inc:1:0'],
  ['{po|int}', 'lib.inc:0:0'],
  ['hero ac|tor', 'lib.inc:4:0'],
  ['jsr st|art', 'main.asm:3:0'],
  ['bra un|used', 'main.asm:13:0'],
  ['"li|b', 'lib.inc:0:0'],
])('the definition of %s', async (marked, place) => {
  const client = await project();
  expect(places(await client.askAt('definition', 'main.asm', marked))).toEqual([place]);
});

test("references reach macros that are never called, and join a macro's expansions", async () => {
  const client = await project();
  expect(places(await client.askAt('references', 'main.asm', '|other', everything))).toEqual([
    'main.asm:9:0',
    'lib.inc:12:5',
  ]);
  await client.open('lib.inc');
  expect(places(await client.askAt('references', 'lib.inc', '|spin@', everything))).toEqual([
    'lib.inc:8:0',
    'lib.inc:9:5',
  ]);
});

test('references come from every program that shares the definition', async () => {
  const user = ' include "c.inc"\n jsr draw\n';
  const client = await languageClient({ 'a.asm': user, 'b.asm': user, 'c.inc': 'draw rts\n' });
  const found = await client.askAt('references', 'a.asm', '|draw', {
    context: { includeDeclaration: false },
  });
  expect(places(found)).toEqual(['a.asm:1:5', 'b.asm:1:5']);
});

test('numbered labels and half-typed lines lead to their definitions', async () => {
  const client = await languageClient({
    'main.asm': '; wyvern: dialect=asm6809\n1 nop\n1 nop\n bra 1b\ntop lda [top+\n',
  });
  expect(places(await client.askAt('definition', 'main.asm', '|1b'))).toEqual(['main.asm:2:0']);
  expect(places(await client.askAt('definition', 'main.asm', '[t|op'))).toEqual(['main.asm:4:0']);
});

test('highlights keep to the scope of a local label', async () => {
  const client = await project();
  const highlights = await client.askAt('documentHighlight', 'main.asm', '|loop@');
  expect(highlights.map(({ range, kind }) => [range.start.line, kind])).toEqual([
    [4, 3],
    [5, 2],
  ]);
});

test('the outline nests local labels and fields', async () => {
  const client = await project();
  await client.open('lib.inc');
  const outline = async (name) =>
    (await client.ask('documentSymbol', name)).map(({ name, kind, children }) =>
      [name, kind, ...children.map((child) => child.name)].join(' '),
    );
  expect(await outline('main.asm')).toEqual([
    'start 12 loop@',
    'other 12 loop@',
    'unused 12',
    'hero 13',
    'count 13',
  ]);
  expect(await outline('lib.inc')).toEqual(['point 23 x y', 'actor 23 at', 'wait 6 spin@', 'never 6']);
});

test('workspace symbols come from files that are not open, but not from other processors', async () => {
  const client = await languageClient({
    'a.asm': 'draw rts\n',
    'b.asm': 'DrawRow rts\nfill rts\n',
    'x86.asm': 'draw86 mov a,b\n mov b,c\n push a\n',
  });
  expect((await client.request('workspace/symbol', { query: 'drw' })).map(({ name }) => name)).toEqual([
    'draw',
    'DrawRow',
  ]);
});

test('folds comments, routines and blocks, and links includes', async () => {
  const client = await project();
  const folds = await client.ask('foldingRange', 'main.asm');
  expect(folds.map(({ startLine, endLine }) => `${startLine}-${endLine}`)).toEqual([
    '0-1',
    '3-7',
    '9-10',
    '11-13',
  ]);
  expect(await client.ask('documentLink', 'main.asm')).toMatchObject([
    { target: uriOf('lib.inc'), range: { start: { line: 2, character: 9 } } },
  ]);
});

test('semantic tokens tell kinds of name apart, and mark skipped lines', async () => {
  const text = 'size equ 2\nstart lda table+size\n if 0\n nop\n endif\ntable\n fcb 1\n';
  const client = await languageClient({ 'main.asm': text });
  const { data } = await client.ask('semanticTokens/full', 'main.asm');
  const { tokenTypes } = client.capabilities.semanticTokensProvider.legend;
  const tokens = [];
  for (let at = 0, line = 0, start = 0; at < data.length; at += 5) {
    line += data[at];
    start = data[at + 1] + (data[at] ? 0 : start);
    tokens.push(`${text.split('\n')[line].slice(start, start + data[at + 2])} ${tokenTypes[data[at + 3]]}`);
  }
  expect(tokens).toEqual([
    'size enumMember',
    'start function',
    'table variable',
    'size enumMember',
    ' nop comment',
    'table variable',
  ]);
});
