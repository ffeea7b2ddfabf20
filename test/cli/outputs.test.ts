import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../support/command-line';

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
