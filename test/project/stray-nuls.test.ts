import { expect, test } from 'vitest';
import { recognise } from '../../src/formats/catalogue';
import { build } from '../../src/project/build';
import { memoryFiles } from '../support/memory-files';

function assembled(contents, settings) {
  const { image, diagnostics } = build({ program: 'a.asm', ...settings }, '/', memoryFiles(contents));
  expect(diagnostics).toEqual([]);
  return Buffer.from(image.segments[0].bytes).toString('hex');
}

test.each([
  ['in a comment', ' nop ; a\0b\n rts\n', '1239'],
  ['before a label', ' nop\n\0here bra here\n', '1220fe'],
  ['at the start of the file', '\0 nop\n rts\n', '1239'],
  ['at the ends of lines', " lda #'A'\0\r\0\n rts\0\n", '864139'],
  ['between operands', ' fcb 1,\x002\n', '0102'],
  ['in a long run', ` nop\n${'\0'.repeat(70_000)} rts\n`, '1239'],
  ['in a source as long as a ROM', ' nop ;\0'.padEnd(2048, '-'), '12'],
  ['in a string, where it is a byte', ' fcc /a\0b/\0\n fcc "\0"\n', '61006200'],
])('a source may have a NUL %s', (_, source, bytes) => {
  for (const dialect of ['lwasm', 'asm6809']) {
    expect(assembled({ '/a.asm': source }, { dialect })).toBe(bytes);
    expect(assembled({ '/a.asm': ' include "b.inc"\n', '/b.inc': source }, { dialect })).toBe(bytes);
  }
});

test('a binary that is nearly all text is still a binary', () => {
  const text = Buffer.from('PRESS ANY KEY\r\0'.repeat(20));
  const decb = Buffer.concat([Buffer.of(0, 1, 0x2c, 0x40, 0), text, Buffer.of(0xff, 0, 0, 0x40, 0)]);
  expect(recognise(decb, 'a')).toBe('decb');
  expect(recognise(Uint8Array.of(0xcc, 0, 0x20, 0x39), 'a')).toBe('raw');
  expect(assembled({ '/a.asm': text }, { loadAddress: 0x4000 })).toBe(text.toString('hex'));
});

test('a note says that they were passed over', () => {
  const { assembly } = build(
    { program: 'a.asm', dialect: 'lwasm' },
    '/',
    memoryFiles({ '/a.asm': ' nop\0\0\n rts\n' }),
  );
  expect(assembly.notes).toEqual(['Passed over 2 stray NULs in a.asm.']);
});
