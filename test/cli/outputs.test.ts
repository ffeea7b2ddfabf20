import { readdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from '../support/command-line';
import { canLink, WINDOWS } from '../support/system';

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
  expect(wyvern('test', '--junit', 'a.test.asm').stderr).toContain(
    'a.test.asm is a file that the tests read',
  );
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

test('a Makefile and a tape are inputs too, but a state may be saved over', () => {
  const { wyvern } = folderWith({ 'a.asm': SOURCE, Makefile: 'all:\n\tlwasm a.asm\n' });
  expect(wyvern('asm', 'a.asm', '--symbols', 'Makefile').stderr).toContain('build script');
  wyvern('asm', 'a.asm', '-o', 'a.cas');
  expect(wyvern('run', 'a.asm', '--tape', 'a.cas', '--audio', 'a.cas').stderr).toContain(
    'that the run reads',
  );
  wyvern('run', 'a.asm', '--frames', '0', '--save-state', 'state');
  expect(wyvern('run', 'state', '--screenshot', 'state').stderr).toContain('that the run reads');
  expect(wyvern('run', 'state', '--save-state', 'state').status).toBe(0);
});

test('an output goes where the system would put it', (context) => {
  context.skip(WINDOWS, 'Windows takes .. before it follows links');
  const { wyvern, read, path } = folderWith({ 'a.asm': SOURCE, 'real/lib/a': '' });
  symlinkSync(path('real/lib'), path('lib'));
  wyvern('asm', 'a.asm', '-o', 'lib/../a.raw');
  expect([...read('real/a.raw')]).toEqual([0x39]);
  expect(wyvern('asm', 'a.asm', '-o', 'out/').stderr).toContain('names a folder');
});
