import { expect, test } from 'vitest';
import { guessProcessor } from '../../src/language/guess-processor';

test.each([
  ['6809', '6809', 'loop LDB ,X+\r\n PSHS A\r\n'],
  ['a settings comment', '6809', '; wyvern: board=dtda\n mov a,b\n mov b,c\n'],
  ['a settings comment with two semicolons', '6809', ';; wyvern: board=dtda\n mov a,b\n mov b,c\n'],
  ['6809 with macros named like others', '6809', ' push a\n pop a\n leax 1,x\n fcb 1\n tfr a,b\n'],
  ['x86', 'other', '_start:\n mov eax, 1\n int 0x80\n'],
  ['Z80', 'other', 'go: ld b,8\n djnz go\n'],
  ['6502', 'other', ' lda #1\n sta $400,x\n inx\n cpx #8\n'],
  ['68000', 'other', ' move.l d0,d1\n add.w #1,d0\n'],
  ['an empty file', 'unknown', ''],
  ['what the 6502 and 6809 share', 'unknown', ' lda #1\n sta $400 ; mov it\n rts\n'],
])('%s is %s', (_name, processor, text) => {
  expect(guessProcessor(text)).toBe(processor);
});
