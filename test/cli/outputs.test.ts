import { readdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../support/command-line';
import { canLink } from '../support/system';

const SOURCE = ' org $4000\n rts';

test.each([
  ['asm', '--list', '-o'],
  ['asm', '-o', '--symbols'],
  ['run', '--save-state', '--screenshot'],
])('%s leaves %s as it was when %s cannot be written', (command, good, bad) => {
  const { wyvern, read, path } = folderWith({ 'a.asm': SOURCE, old: 'kept' });
  expect(wyvern(command, 'a.asm', good, 'old', bad, 'missing/new').status).toBe(1);
  expect(String(read('old'))).toBe('kept');
  expect(readdirSync(path('.')).sort()).toEqual(['a.asm', 'old']);
});

test('a run that ends in a fault writes new files only', () => {
  const { wyvern, read } = folderWith({ 'a.asm': ' org $4000\n jsr $B051', old: 'kept' });
  const { status, stderr } = wyvern('run', 'a.asm', '--save-state', 'old', '--screenshot', 'new.png');
  expect([status, String(read('old')), String(read('new.png').subarray(1, 4))]).toEqual([1, 'kept', 'PNG']);
  expect(stderr).toContain('old was left as it was');
});

test('run does not write over a source', () => {
  const { wyvern, read } = folderWith({ 'a.asm': SOURCE });
  expect(wyvern('run', 'a.asm', '--screenshot', 'a.asm').status).toBe(1);
  expect(String(read('a.asm'))).toBe(SOURCE);
});

test('no output replaces an input, or another output', () => {
  const { wyvern, read } = folderWith({
    'a.asm': SOURCE,
    'a.test.asm': ' org $4000\ntest_a rts\n',
    'a.rom': 'DK9',
  });
  wyvern('asm', 'a.asm');
  const binary = read('a.bin');
  expect(wyvern('dis', 'a.bin', '-o', './a.bin').stderr).toContain('./a.bin is the file being read');
  expect(wyvern('run', 'a.bin', '--screenshot', 'a.bin').stderr).toContain('a.bin is the file being read');
  expect(wyvern('run', 'a.asm', '--cartridge', 'a.rom', '--audio', 'a.rom').stderr).toContain(
    "machine's ROMs",
  );
  expect(wyvern('test', '--junit', 'a.test.asm').stderr).toContain('a.test.asm is a source of the tests');
  expect(wyvern('asm', 'a.asm', '--list', 'a.bin').stderr).toContain('a.bin is named for two outputs');
  expect([read('a.bin'), String(read('a.rom'))]).toEqual([binary, 'DK9']);
});

test('nor does it by way of a link', (context) => {
  context.skip(!canLink(), 'this user may not make links');
  const { wyvern, read, path } = folderWith({ 'a.asm': SOURCE });
  symlinkSync(path('a.asm'), path('link'));
  expect(wyvern('asm', 'a.asm', '--symbols', 'link').status).toBe(1);
  expect(String(read('a.asm'))).toBe(SOURCE);
});
