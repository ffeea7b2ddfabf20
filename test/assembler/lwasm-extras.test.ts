import { expect, test } from 'vitest';
import { assembleText, bytesOf, hex, problemsOf } from './assemble-text';

const asLwasm = (source, options = {}) => assembleText(source, { dialect: 'lwasm', ...options });

test.each([
  [' pragma qrts\n bcc ?rts\n beq ?RTS', '25013927fd'],
  [' pragma qrts\n rts\n bne ?rts', '3926fd'],
  [' pragma qrts\n rts\n rmb 126\n beq ?rts', '39 1027ff7d'],
  [' pragma qrts\n rts\n rmb 128\n beq ?rts', '39 260139'],
  [' setstr op="lda"\n setstr first="%(op) #1\\n"\n includestr " %(first) rts"', '860139'],
  [' includestr " fcc /\\x41\\t\\"/"', '410922'],
  [' pragma emuext\n break\n log', '113e103e'],
  [' pragma 6800compat\n cpx #1', '8c0001'],
  [' hcf\n reset', '143e'],
])('%j', (source, bytes) => expect(bytesOf(asLwasm(source))).toBe(bytes));

test('DTS and DTB give the time', () => {
  const now = new Date(1985, 1, 3, 4, 5, 6);
  expect(bytesOf(asLwasm(' dts\n dtb', { now }))).toBe(`${hex('Sun Feb  3 04:05:06 1985')}550203040506`);
});

test("an error in INCLUDESTR's text is placed at the string", () => {
  expect(problemsOf(asLwasm(' nop\n includestr " fcb gone"'))).toEqual(['2:13 "gone" is not defined']);
});

test('a chain of 2,000 forward EQUs settles', () => {
  const chain = Array.from({ length: 2000 }, (_, n) => `s${n} equ s${n + 1}+1\n`).join('');
  expect(bytesOf(asLwasm(` lda s0\n${chain}s2000 equ last\nlast nop`))).toBe('b607d312');
});
