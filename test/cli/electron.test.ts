import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { CLI, folderWith } from '../support/command-line';

const AS_ELECTRON = ['-r', resolve('test/support/as-electron.cjs')];

test('under Electron, the command reads its arguments as on Node', () => {
  const folder = folderWith({ 'main.asm': ' org $4000\n rts\n' });
  const args = [...AS_ELECTRON, CLI, 'asm', folder.path('main.asm'), '-o', folder.path('main.raw')];
  expect(spawnSync(process.execPath, args).status).toBe(0);
  expect([...folder.read('main.raw')]).toEqual([0x39]);
});

test("under Electron, the Test Explorer's thread runs its job", async () => {
  const folder = folderWith({ 'one.test.asm': ' org $4000\ntest_one rts\n' });
  const workerData = { files: [{ path: folder.path('one.test.asm'), roms: {} }] };
  const worker = new Worker(CLI, { argv: ['test-worker'], execArgv: AS_ELECTRON, workerData });
  const [event] = await Promise.race([once(worker, 'message'), once(worker, 'exit')]);
  expect(event).toMatchObject({ kind: 'test', result: { name: 'test_one' } });
});
