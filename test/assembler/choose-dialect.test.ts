import { expect, test } from 'vitest';
import { assembleText, bytesOf, problemsOf } from './assemble-text';

const warnedLines = (source) =>
  assembleText(source).diagnostics.map(({ at, code }) => code === 'ambiguous-dialect' && at.line);

test.each([
  [' nop\nt@ bra t@', 'lwasm, because line 2 is written in its style'],
  [' fcc "A",13', 'asm6809, because lwasm would not take the source'],
  [' nop\n inx', 'lwasm with 6800compat, because of the syntax on line 2'],
  ['t@ fcc "A",13', 'lwasm with m80ext, because of the syntax on line 1'],
])('says how it read %j', (source, note) => {
  expect(assembleText(source)).toMatchObject({ notes: [`Assembled as ${note}.`], diagnostics: [] });
});

test.each([
  ['both give the same code', ' nop', {}],
  ['both find fault with the same lines', ' bra nowhere', {}],
  ['only lwasm has pragmas', ' nop', { pragmas: ['6800compat'] }],
])('says nothing where %s', (_, source, options) => {
  expect(assembleText(source, options).notes).toEqual([]);
});

test('does not take a 6309 instruction for a 6809conv shorthand', () => {
  expect(() => bytesOf(assembleText(' clrd'))).toThrow('6309');
});

test('a warning gives both readings and the way to settle it', () => {
  expect(problemsOf(assembleText(' sta $71'))).toEqual([
    expect.stringMatching(/^1:2 This gives 97 71 in lwasm.* B7 00 71 in asm6809.*wyvern: dialect=lwasm/),
  ]);
  expect(assembleText(' sta $71', { dialect: 'lwasm' })).toMatchObject({ diagnostics: [], notes: [] });
});

test.each([
  [
    'a size, but not the addresses that it moves',
    ' org $4000\nt clr 0,x\n bra t\nv jmp v\n fdb *\nn equ *-t',
    [2],
  ],
  ['a value, but not its uses', 'n equ 010\n lda #n\n fcb 7/2*2', [1, 3]],
  ["a macro's line, once", 'm macro\n sta $71\n endm\n m\n m', [2]],
  ['the first code after an ORG', ' org 01000\n nop\n nop', [2]],
  ['five lines at most', ' sta $71\n'.repeat(9), [1, 2, 3, 4, 5]],
  ['nothing where the other dialect fails', ' sta $71\n fdbs 1', []],
])('warns of %s', (_, source, lines) => expect(warnedLines(source)).toEqual(lines));
