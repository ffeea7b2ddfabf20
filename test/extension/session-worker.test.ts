import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { NO_SESSION, SessionWorker } from '../../src/extension/session-worker';

test.each([
  ['throws', 'throw new Error("out of cheese")', /out of cheese/],
  ['exits', 'process.exit(3)', /status 3/],
])('a worker that %s ends its session with the reason', async (_name, death, reason) => {
  const folder = mkdtempSync(join(tmpdir(), 'wyvern-worker-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const script = join(folder, 'worker.cjs');
  writeFileSync(script, `require('node:worker_threads').workerData.dap.on('message', () => { ${death}; });`);
  const worker = new SessionWorker(script);
  const messages = [];
  worker.on('dap', (message) => messages.push(message));

  worker.request({ type: 'request', seq: 7, command: 'next' });
  await expect.poll(() => messages.at(-1)?.event, { timeout: 20_000 }).toBe('terminated');
  worker.request({ type: 'request', seq: 8, command: 'disconnect' });
  worker.dispose();

  expect(messages).toMatchObject([
    { seq: 1, event: 'output', body: { output: expect.stringMatching(reason) } },
    { seq: 2, request_seq: 7, success: false, message: expect.stringMatching(reason) },
    { seq: 3, event: 'terminated' },
    { seq: 4, request_seq: 8, success: true },
  ]);
});

test("the extension's own requests are answered to it alone, or with nothing once the worker has gone", async () => {
  const worker = new SessionWorker(resolve('dist/worker.js'));
  const messages = [];
  worker.on('dap', (message) => messages.push(message));
  expect(await worker.ask('threads')).toEqual({ body: { threads: [{ id: 1, name: '6809' }] } });
  expect(await worker.ask('wyvern/timing')).toEqual({ problem: 'no program has been launched' });
  const unanswered = worker.ask('threads');
  worker.dispose();
  expect([await unanswered, await worker.ask('threads'), messages]).toEqual([NO_SESSION, NO_SESSION, []]);
});
