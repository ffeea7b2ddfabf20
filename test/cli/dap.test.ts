import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, folderWith } from '../support/command-line';

test('debugs over standard input and output, and exits on disconnect', async () => {
  const path = folderWith({ 'a.asm': ' org $4000\nloop nop\n bra loop' }).path('a.asm');
  const adapter = spawn(process.execPath, [CLI, 'dap']);
  onTestFinished(() => adapter.kill());
  const client = new DebugClient('', '', 'wyvern');
  client.defaultTimeout = 60_000;
  client.connect(adapter.stdout, adapter.stdin);

  await client.hitBreakpoint({ program: path }, { path, line: 3 });
  await client.setBreakpointsRequest({ source: { path }, breakpoints: [] });
  await client.continueRequest({ threadId: 1 });
  const [[status]] = await Promise.all([once(adapter, 'exit'), client.disconnectRequest()]);
  expect(status).toBe(0);
});
