import { describe, expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble';
import { memoryFiles } from '../support/memory-files';
import { assembleText, bytesOf } from './assemble-text';

describe.each(['lwasm', 'asm6809', 'auto'])('%s', (dialect) => {
  test.each([
    ['UTF-16 with no mark', Buffer.from('t nop\n bra t', 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from('t nop\n bra t', 'utf16le').swap16()],
    ['a UTF-8 mark before a code page', Buffer.from('\xef\xbb\xbft nop ; \xe9\n bra t', 'latin1')],
    ['two files joined, each with a mark', '\ufefft nop\r\n\ufeff bra t'],
    ['typographic spaces', 't\u2003nop\n\u202fbra\u2009t\u3000; back'],
    ['zeros to the end of a sector', 't nop\r bra t\r\0\0\0'],
    ['EDTASM line numbers', '00100 * LOOP\r00110 T\tNOP\r00120 \tBRA\tT\r00130\r'],
  ])('takes %s', (_, source) => expect(bytesOf(assembleText(source, { dialect }))).toBe('1220fd'));
});

test('line ends converted twice do not end the scope of a local label', () => {
  expect(bytesOf(assembleText('t@ nop\r\r\n bra t@\r\r\n'))).toBe('1220fd');
});

describe('includes', () => {
  const project = {
    '/p/.git/HEAD': '',
    '/p/Lib/Font.inc': ' fcb 1',
    '/p/a/x.inc': ' fcb 2',
    '/p/b/x.inc': ' fcb 3',
  };
  const including = (name) =>
    assemble(
      '/p/src/main.asm',
      memoryFiles({ ...project, '/x.inc': ' fcb 4', '/p/src/main.asm': ` include "${name}"` }),
      {
        dialect: 'lwasm',
      },
    );

  test.each(['..\\LIB\\font.INC', 'Lib/Font.inc', 'lib\\font.inc'])('finds %s', (name) => {
    expect(including(name)).toMatchObject({ files: ['/p/src/main.asm', '/p/Lib/Font.inc'], notes: [] });
  });

  test.each([
    ['font.inc', '01', '../Lib'],
    ['C:\\Users\\Me\\game\\b\\x.inc', '03', '../b'],
  ])('finds %s elsewhere in the project, and says so', (name, bytes, folder) => {
    expect(bytesOf(including(name))).toBe(bytes);
    expect(including(name).notes).toEqual([expect.stringContaining(`"${folder}"`)]);
  });

  test('does not choose between two files, or look above the repository', () => {
    expect(including('x.inc').diagnostics).toMatchObject([{ code: 'missing-file' }]);
  });
});
