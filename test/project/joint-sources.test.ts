import { expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble';
import { assembleInProject } from '../../src/project/build-scripts/assemble-in-project';
import { bytesOf, problemsOf } from '../assembler/assemble-text';
import { memoryFiles } from '../support/memory-files';

const project = (others) =>
  memoryFiles({
    '/p/.git/HEAD': '',
    '/p/src/game.s': ' org $4000\ngo jsr draw',
    '/p/src/draw.s': 'draw rts',
    ...others,
  });
const build = (others, source = 'game.s') => assembleInProject(`/p/src/${source}`, project(others), {});

test.each([
  ['Makefile', 'game.bin: src/game.s src/draw.s\n\tasm6809 -o $@ $^'],
  ['Makefile', 'VPATH = src\ngame.bin: game.s draw.s\n\tasm6809 -o $@ $^'],
  ['make.bat', 'lwasm SRC\\GAME.S SRC\\DRAW.S'],
  ['README.md', 'asm6809 src/game.s src/draw.s builds it'],
])("a command's sources make one program, from either of them: %s, case %#", (script, text) => {
  for (const source of ['game.s', 'draw.s']) {
    const assembly = build({ [`/p/${script}`]: text }, source);
    expect(bytesOf(assembly)).toBe('bd400339');
    expect(assembly.files[0]).toBe(`/p/src/${source}`);
    expect(assembly.notes.slice(1)).toEqual(['Its command makes one program of game.s, draw.s.']);
  }
});

test.each([
  'asm6809 src/game.s\nasm6809 src/draw.s',
  'for f in src/game.s src/draw.s; do asm6809 $f; done',
  'asm6809 src/game.s src/other.s',
])('a source stays alone after %j', (text) => {
  expect(bytesOf(build({ '/p/b.sh': text, '/p/src/other.s': ' nop' }, 'draw.s'))).toBe('39');
});

test.each([
  ['asm6809', '1239'],
  ['lwasm', '12'],
  ['lwasm -p m80ext', '12'],
])('END in the first source, for %s', (command, bytes) => {
  const others = { '/p/b.sh': `${command} src/game.s src/draw.s`, '/p/src/game.s': ' nop\n end\n mul' };
  expect(bytesOf(build(others, 'draw.s'))).toBe(bytes);
});

test('a note names the sources that are not there', () => {
  const assembly = build({ '/p/b.sh': 'asm6809 src/draw.s tables.s' }, 'draw.s');
  expect([bytesOf(assembly), ...assembly.notes.slice(1)]).toEqual([
    '39',
    'Left out tables.s, which its command names but Wyvern cannot find.',
  ]);
});

test('a source that has gone since the script was read is an error', () => {
  const { options } = build(
    { '/p/b.sh': 'asm6809 src/draw.s src/more.s', '/p/src/more.s': ' nop' },
    'draw.s',
  );
  expect(problemsOf(assemble('/p/src/draw.s', project({}), options))).toEqual([
    '1:1 Cannot find /p/src/more.s',
  ]);
});
