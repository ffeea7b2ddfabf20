import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import protocol from 'vscode-languageserver/node.js';
import { URI } from 'vscode-uri';
import { CLI, everywhere, PROJECT } from './places.mjs';

const LAUNCH = {
  type: 'wyvern',
  name: 'Game',
  program: '${workspaceFolder}${/}src\\main.asm',
  defines: { LEVEL: 1 },
};
const files = { ...PROJECT, '.vscode/launch.json': JSON.stringify({ configurations: [LAUNCH] }) };

everywhere('an include is judged and renamed as part of its program', files, async ({ path }, context) => {
  const server = spawn(process.execPath, [CLI, 'lsp']);
  context.after(() => server.kill());
  const connection = protocol.createProtocolConnection(server.stdout, server.stdin);
  const published = new Promise((resolve) =>
    connection.onNotification('textDocument/publishDiagnostics', resolve),
  );
  connection.listen();
  const uriOf = (name) => URI.file(path(name)).toString();
  const uri = uriOf('inc/lib/one.asm');

  await connection.sendRequest('initialize', { processId: null, rootUri: uriOf('.'), capabilities: {} });
  const text = 'one lda #LIVES+LEVEL\r\n bra one\r\n jmp nowhere\r\n';
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: '6809', version: 1, text },
  });
  const { uri: faulty, diagnostics } = await published;
  assert.deepEqual([faulty, diagnostics.map(({ range }) => range.start.line)], [uri, [2]]);

  const at = { textDocument: { uri }, position: { line: 0, character: 0 } };
  const { changes } = await connection.sendRequest('textDocument/rename', { ...at, newName: 'two' });
  assert.deepEqual(
    Object.entries(changes).map(([file, edits]) => [file, edits.length]),
    [
      [uriOf('src/Main.asm'), 1],
      [uri, 2],
    ],
  );

  await connection.sendRequest('shutdown');
  const [[status]] = await Promise.all([once(server, 'exit'), connection.sendNotification('exit')]);
  assert.equal(status, 0);
});
