import { expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble';
import { memoryFiles } from '../support/memory-files';

function valueWith(projectFiles) {
  const files = memoryFiles({
    '/game/main.asm': ' include lib/part.inc',
    '/game/lib/part.inc': ' include dtda.inc\n fcb N',
    '/wyvern/dtda.inc': 'N equ 1',
    ...projectFiles,
  });
  return assemble('/game/main.asm', { ...files, builtInIncludes: '/wyvern' }, { dialect: 'lwasm' }).image
    .segments[0].bytes[0];
}

test('a built-in include is used only where the project has none of that name', () => {
  expect([{}, { '/game/dtda.inc': 'N equ 2' }, { '/game/DTDA.INC': 'N equ 3' }].map(valueWith)).toEqual([
    1, 2, 3,
  ]);
});
