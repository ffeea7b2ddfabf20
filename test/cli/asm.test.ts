import { expect, test } from 'vitest';
import { folderWith } from '../support/command-line';

test('writes a DECB binary beside the source, with defines and include paths', () => {
  const { wyvern, read } = folderWith({
    'a.asm': ' org $4000\ns fcb ONE,TWO\n include "b.inc"\n end s',
    'lib/b.inc': ' rts',
  });
  expect(wyvern('asm', 'a.asm', '-D', 'ONE', '-DTWO=$22', '-I', 'lib').status).toBe(0);
  expect(read('a.bin').toString('hex')).toBe('0000034000012239ff00004000');
});

test('an error is reported as file:line:column and leaves the old output', () => {
  const { wyvern, read } = folderWith({ 'a.asm': ' nop\n lda #nowhere', 'out.bin': 'old' });
  expect(wyvern('asm', 'a.asm', '-o', 'out.bin')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^a\.asm:2:7: error: /),
  });
  expect(String(read('out.bin'))).toBe('old');
});

test.each([
  [['asm', 'absent.asm'], 1, /absent\.asm/],
  [['asm', 'a.asm', '-o', 'a.asm'], 1, /one of the program's sources/],
  [['asm', 'a.asm', '-o', 'no/such/folder'], 1, /cannot write no\/such\/folder: no such file/],
  [['asm', 'a.asm', '--format', 'elf'], 2, /decb/],
  [['asm'], 2, /source/],
  [['link'], 2, /unknown command/],
])('%j ends with %i', (args, status, message) => {
  expect(folderWith({ 'a.asm': ' nop' }).wyvern(...args)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
});

test('writes a listing and symbols, and says which dialect it chose', () => {
  const { wyvern, read } = folderWith({ 'a.asm': ' org $4000\ngo rts', 'build.bat': 'asm6809 a.asm' });
  expect(wyvern('asm', 'a.asm', '--list', 'a.lst', '--symbols', 'a.sym')).toMatchObject({
    status: 0,
    stderr: 'note: Assembled as asm6809, because build.bat builds it that way.\n',
  });
  expect(String(read('a.lst'))).toMatch(/^4000 39 .*a\.asm\):00002 +go rts$/m);
  expect(String(read('a.sym'))).toBe('go EQU $4000\n');
  expect(wyvern('asm', 'a.asm', '--dialect', 'lwasm', '--list', 'a.asm')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^wyvern: error: a\.asm is one of the program's sources/),
  });
});
