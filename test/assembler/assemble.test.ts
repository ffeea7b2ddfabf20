import { describe, expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble';
import { InputError } from '../../src/base/input-error';
import { writeDecb } from '../../src/formats/decb';
import { writeRaw } from '../../src/formats/raw';
import { assembleText, bytesOf, hex } from './assemble-text';

describe('settings', () => {
  test('defines are expressions, and an empty one is 1', () => {
    expect(bytesOf(assembleText(' fcb A1,B1', { defines: { A1: '', B1: '$10+A1' } }))).toBe('0111');
  });

  test.each([
    { defines: { N: '1+' } },
    { defines: { N: 'other' } },
    { defines: { '1': '1' } },
    { pragmas: ['fast'] },
  ])('refuses %j', (options) => expect(() => assembleText(' nop', options)).toThrow(InputError));

  test('a missing main file is an InputError', () => {
    expect(() => assemble('/gone.asm', { read: () => undefined, list: () => [] })).toThrow(InputError);
  });

  test.each([
    [' lda $10', 'lwasm'],
    ['t@ bra t@', 'lwasm'],
    [' lda #5 * 2', 'asm6809'],
    ['1 bra 1b', 'asm6809'],
    [' fcc "A",13', 'asm6809'],
  ])('auto reads %j as %s', (source, dialect) => {
    expect(assembleText(source).dialect).toBe(dialect);
  });
});

describe('files', () => {
  test('includes are found beside their includer, then on the include paths', () => {
    const assembly = assembleText(
      ' include lib\\a.inc',
      { includePaths: ['/other'] },
      {
        '/game/lib/a.inc': ' include b.inc\n includebin "c.bin",1,2',
        '/game/lib/b.inc': ' fcb 1',
        '/other/b.inc': ' fcb 9',
        '/other/c.bin': [1, 2, 3, 4],
      },
    );
    expect(bytesOf(assembly)).toBe('010203');
    expect(assembly.files).toEqual(['/game/main.asm', '/game/lib/a.inc', '/game/lib/b.inc', '/other/c.bin']);
  });

  test.each([
    ['a byte-order mark, CR and Ctrl-Z', '\ufeff nop\r rts\r\n\x1ajunk', '1239'],
    ['UTF-16', Buffer.from('\ufeff nop', 'utf16le'), '12'],
    ['no-break spaces', '\xa0lda\xa0#1\xa0one', '8601'],
    ['a code page', Buffer.from(' fcc "\x80\xe9"', 'latin1'), '80e9'],
  ])('takes %s', (_, source, bytes) => expect(bytesOf(assembleText(source))).toBe(bytes));
});

describe('output', () => {
  const source = ' org $20\n fcb 1\n rmb 1\n fcb 2\n org $1E\n fcb 3\n';

  test('a raw file is the stream for lwasm and memory for asm6809', () => {
    expect(hex(writeRaw(assembleText(source, { dialect: 'lwasm' }).image))).toBe('01000203');
    expect(hex(writeRaw(assembleText(source, { dialect: 'asm6809' }).image))).toBe('0300010002');
  });

  test.each([
    ['lwasm', 'ff00000000'],
    ['asm6809', 'ff0000001e'],
  ])('with no END, %s closes a DECB file with %s', (dialect, end) => {
    const { image } = assembleText(source, { dialect });
    expect(image.entry).toBeUndefined();
    expect(hex(writeDecb(image).subarray(-5))).toBe(end);
  });
});

describe('source map', () => {
  const assembly = assembleText(
    [
      'load macro',
      ' lda \\1+size',
      ' endm',
      'size equ 2',
      ' org 0',
      'top load table',
      'table fdb 1',
      'n@ rmb size',
      ' if 0',
      ' nop',
      ' rts',
      ' endc',
      ' end top',
    ].join('\n'),
  );

  test('places each line, and a macro line under its call', () => {
    expect(assembly.placements).toMatchObject([
      {
        address: 0,
        length: 3,
        kind: 'code',
        at: { line: 2 },
        origin: { kind: 'macro', name: 'load', at: { line: 6 } },
      },
      { address: 3, length: 2, kind: 'data', itemSize: 2, at: { line: 7, column: 7 } },
      { address: 5, length: 2, kind: 'reserved' },
    ]);
    expect(assembly.image.entry).toBe(0);
  });

  test('lists symbols', () => {
    expect(assembly.symbols.map(({ name, value, kind, local }) => [name, value, kind, local])).toEqual([
      ['size', 2, 'constant', false],
      ['top', 0, 'label', false],
      ['table', 3, 'label', false],
      ['n@', 5, 'label', true],
    ]);
  });

  test('gives columns in a macro as written, not as expanded', () => {
    expect(assembly.occurrences.filter(({ at }) => at.line === 2)).toMatchObject([
      { name: 'table', at: { column: 6 }, length: 2, pasted: true },
      { name: 'size', at: { column: 9 }, length: 4, pasted: false },
    ]);
  });

  test('tells local labels of one name apart', () => {
    const ids = assembleText('t@ bra t@\n\nt@ bra t@').occurrences.map(({ id }) => id);
    expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 2, 2]);
  });

  test('lists the lines left out', () => expect(assembly.skipped).toMatchObject([{ first: 10, last: 11 }]));
});
