import { expect, test } from 'vitest';
import { assembleText, problemsOf } from './assemble-text';

const asLwasm = (source, others = {}) => assembleText(source, { dialect: 'lwasm' }, others);

test.each([
  ['height equ 1\n fcb heigth', 'undefined-symbol', 'height'],
  ['Start bra start', 'undefined-symbol', 'Start'],
  ['x1 fcb y2', 'undefined-symbol', undefined],
  [' PHSS A', 'unknown-operation', 'PSHS'],
  ['sprite macro\n endm\n sprit', 'unknown-operation', 'sprite'],
  [' include "lib/sond.inc"', 'missing-file', '"lib/sound.inc"'],
  [' pragma cescape', 'unknown-pragma', 'cescapes'],
  ['lda count', 'unindented-operation', '\tlda'],
  [' jsr ($A000)', 'round-brackets', '[$A000]'],
  ['size equ 1\nm macro\n fcb siz\\1\n endm\n m s', 'undefined-symbol', undefined],
])('%j is %s, with %j to put in its place', (source, code, suggestion) => {
  const { diagnostics } = asLwasm(source, { '/game/lib/sound.inc': '' });
  expect(diagnostics.map((each) => [each.code, each.suggestion])).toEqual([[code, suggestion]]);
});

test('brackets that group are left alone', () => {
  expect(problemsOf(asLwasm(' jsr (1+2)*(3)\n jsr (2),x\nm macro\n jsr (\\1)\n endm\n m 5'))).toEqual([]);
});

test('each stretch of overlapping code has one warning', () => {
  expect(problemsOf(asLwasm(' org $100\n fdb 1,2\n rmb 2\n org $102\n nop\n nop\n nop'))).toEqual([
    '5:2 This overwrites $0102, which is already filled on line 2; check the ORGs',
  ]);
});

test('code that runs at one address but loads at two does not overlap', () => {
  const source = ' org 0\n put $100\n nop\n org 0\n put $200\n nop';
  expect(problemsOf(assembleText(source, { dialect: 'asm6809' }))).toEqual([]);
});

test('a runaway macro of faulty lines stops at a limit', () => {
  const levels = Array.from({ length: 20 }, (_, n) => `m${n + 1} macro\n m${n}\n m${n}\n endm\n`);
  expect(problemsOf(asLwasm(`m0 macro\n frob\n endm\n${levels.join('')} m20`))).toEqual([
    expect.stringMatching(/^2:2 "frob".*limit of 20000 faulty lines/),
  ]);
});

test.each([
  [' lbne *+131', 'BNE'],
  [' lbne *+132', undefined],
  [' lbsr *-125', 'BSR'],
  ['go jsr go+130', 'BSR'],
  ['go jsr go+131', undefined],
  [' jmp *', 'BRA'],
  [' setdp $40\n jmp *', undefined],
  [' lda *', undefined],
  [' lda n,x\nn equ 127', 'an 8-bit offset, marked "<",'],
  [' lda n,x\nn equ 128', undefined],
  [' leax >*,pcr', 'an 8-bit offset, marked "<",'],
  [' lda [5]', undefined],
  [' pragma nooperandsizewarning\n lbra *', undefined],
])('operandsizewarning on %j offers %s', (source, shorter) => {
  const { diagnostics } = asLwasm(` org $4000\n pragma operandsizewarning\n${source}`);
  expect(diagnostics.map(({ severity, message }) => `${severity}: ${message}`)).toEqual(
    shorter ? [`warning: This operand is larger than it need be; ${shorter} would do`] : [],
  );
});
