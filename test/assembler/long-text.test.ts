import { expect, test } from 'vitest';
import { build } from '../../src/project/build';
import { memoryFiles } from '../support/memory-files';

const messages = (source) =>
  build(
    { program: '/main.asm', dialect: 'lwasm' },
    '/',
    memoryFiles({ '/main.asm': source }),
  ).diagnostics.map(({ message }) => message);

test('a macro of long lines stops at the limit of characters, long before that of lines', () => {
  const source = `m macro\nv set 1 ; ${'x'.repeat(9000)}\n endm\n${' m\n'.repeat(3000)}`;
  expect(messages(source)).toEqual([expect.stringContaining('limit of 20000000 characters')]);
});

test('a very long name is not compared with the others', () => {
  const undefinedName = (length) => messages(`${'a'.repeat(length)} nop\n lda ${'a'.repeat(length)}b\n`)[0];
  expect(undefinedName(100)).toContain('did you mean');
  expect(undefinedName(300)).not.toContain('did you mean');
});

test('a settings comment has a limit', () => {
  expect(messages(`; wyvern: ${'include=a '.repeat(300)}\n`)).toEqual([
    expect.stringContaining('limit of 2000 characters'),
  ]);
});
