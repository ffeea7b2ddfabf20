import * as fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { nodeFiles } from '../../src/host/node/node-files';
import { writeOutputs } from '../../src/host/node/write-output';
import { isSameFile } from '../../src/host/same-file';
import { matchesOf } from '../../src/host/wildcards';
import { folderWith } from '../support/command-line';
import { memoryFiles } from '../support/memory-files';
import { canLink } from '../support/system';

vi.mock('node:fs', { spy: true });

/** Makes a call fail, as on Windows, for the file whose name ends like this. */
async function refuse(method, ending, code) {
  const real = await vi.importActual('node:fs');
  vi.mocked(fs[method]).mockImplementation((...args) => {
    if (args.some((each) => String(each).endsWith(ending))) throw Object.assign(new Error(code), { code });
    return real[method](...args);
  });
  onTestFinished(() => vi.mocked(fs[method]).mockReset());
}

test('a file that another program holds open is written in place', async () => {
  const folder = folderWith({ 'game.dsk': 'the old disk' });
  await refuse('renameSync', 'game.dsk', 'EPERM');
  writeOutputs([{ path: folder.path('game.dsk'), data: 'new' }]);
  expect(String(folder.read('game.dsk'))).toBe('new');
  expect(fs.readdirSync(folder.path('.'))).toEqual(['game.dsk']);
});

test('one that is locked is named, and the outputs before it are put back', async () => {
  const folder = folderWith({ 'game.lst': 'old', 'game.dsk': 'old' });
  await refuse('renameSync', 'game.dsk', 'EPERM');
  await refuse('openSync', 'game.dsk', 'EBUSY');
  const outputs = ['game.lst', 'game.sym', 'game.dsk'].map((name) => ({
    path: folder.path(name),
    data: 'newer',
  }));
  expect(() => writeOutputs(outputs)).toThrow(/game\.dsk: another program has it locked/);
  expect(String(folder.read('game.lst'))).toBe('old');
  expect(fs.readdirSync(folder.path('.'))).toEqual(['game.dsk', 'game.lst']);
});

test('a name in another case is the same file just where the disk says so', () => {
  const folder = folderWith({ 'lib/one.asm': '' });
  const other = folder.path('LIB/One.asm');
  expect(isSameFile(other, folder.path('lib/one.asm'), nodeFiles)).toBe(fs.existsSync(other));
});

test('a linked folder leads to the same files, even those yet to be made', (context) => {
  context.skip(!canLink(), 'this user may not make links');
  const folder = folderWith({ 'real/main.asm': '' });
  fs.symlinkSync(folder.path('real'), folder.path('link'));
  for (const name of ['main.asm', 'new/game.bin'])
    expect(isSameFile(folder.path(`link/${name}`), folder.path(`real/${name}`), nodeFiles)).toBe(true);
  expect(isSameFile(folder.path('link/main.asm'), folder.path('real/other.asm'), nodeFiles)).toBe(false);
});

test.each([
  ['/p/*.test.asm', ['/p/A.TEST.ASM', '/p/b+.test.asm']],
  ['/p/?+.*', ['/p/b+.test.asm']],
  ['/p/*/c.test.asm', ['/p/sub/c.test.asm']],
  ['/p/**/c.*', ['/p/sub/c.test.asm', '/p/sub/deep/c.asm']],
  ['/p/s*', ['/p/sub/']],
])('%s matches %j', (pattern, expected) => {
  const names = ['A.TEST.ASM', 'b+.test.asm', '.hidden.test.asm', 'sub/c.test.asm', 'sub/deep/c.asm'];
  const files = memoryFiles(Object.fromEntries(names.map((name) => [`/p/${name}`, ''])));
  expect(matchesOf(pattern, files)).toEqual(expected);
});
