import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { CLI, folderWith } from '../support/command-line';

const framed = (message) =>
  `Content-Length: ${JSON.stringify(message).length}\r\n\r\n${JSON.stringify(message)}`;

test.each([
  [['dis', 'a.raw', '--load-address', '0x1000'], ''],
  [['run', 'a.raw', '--load-address', '0x1000', '--dump', '0:65536'], ''],
  [['dap'], framed({ seq: 1, type: 'request', command: 'initialize', arguments: {} })],
  [['lsp'], framed({ jsonrpc: '2.0', id: 1, method: 'initialize', params: { capabilities: {} } })],
])('%j ends quietly when its reader has gone', async (args, input) => {
  const folder = folderWith({ 'a.raw': Buffer.alloc(20_000, 0x39) });
  const child = spawn(process.execPath, [CLI, ...args], { cwd: folder.path('.') });
  child.stdout.destroy();
  child.stdin.write(input);
  const [complaint, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect([complaint, status]).toEqual(['', 0]);
});
