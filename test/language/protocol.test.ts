import { expect, test } from 'vitest';
import { ErrorCodes, SymbolKind } from 'vscode-languageserver';
import { connectedClient, languageClient, uriOf } from '../support/language-client';

const MAIN = 'point struct\npx rmb 1\n endstruct\nLIVES equ 3 ; a*b_c\nstart lda #LIVES\n bra strat\n';
const PLAIN = {
  workspace: { applyEdit: true },
  textDocument: {
    hover: {},
    completion: {},
    documentSymbol: {},
    codeAction: {},
    rename: {},
    publishDiagnostics: {},
  },
};
const line = (number) => ({ start: { line: number, character: 0 }, end: { line: number, character: 0 } });

test('nothing is served before initialize or after shutdown', async () => {
  const client = connectedClient({ 'main.asm': MAIN });
  const codeOf = (answer) =>
    answer.then(
      () => 'served',
      ({ code }) => code,
    );
  await client.open('main.asm');
  expect(await codeOf(client.ask('documentSymbol', 'main.asm'))).toBe(ErrorCodes.ServerNotInitialized);
  await client.initialize();
  expect(await client.ask('documentSymbol', 'main.asm')).toEqual([]);
  expect(await codeOf(client.initialize())).toBe(ErrorCodes.InvalidRequest);
  await client.request('shutdown');
  expect(await codeOf(client.ask('documentSymbol', 'main.asm'))).toBe(ErrorCodes.InvalidRequest);
});

test.each([{ rootUri: 'file:///project' }, { rootPath: '/project' }])('%j names the folder', async (root) => {
  const client = connectedClient({
    'src/main.asm': 'n equ 1\n include "../lib/a.inc"\n',
    'lib/a.inc': ' lda #n\n',
  });
  await client.initialize({ workspaceFolders: null, ...root });
  await client.open('lib/a.inc');
  expect(await client.askAt('definition', 'lib/a.inc', '#|n')).toMatchObject([
    { uri: uriOf('src/main.asm') },
  ]);
});

test('a column past the end of its line is that end', async () => {
  const client = await languageClient({ 'main.asm': MAIN });
  const [past, end] = [999, 'start lda #LIVES'.length].map((character) => ({
    position: { line: 4, character },
  }));
  for (const method of ['definition', 'documentHighlight', 'prepareRename', 'completion']) {
    const answer = await client.ask(method, 'main.asm', end);
    expect(answer).not.toEqual([]);
    expect(await client.ask(method, 'main.asm', past)).toEqual(answer);
  }
  expect(await client.ask('hover', 'main.asm', { position: { line: 99, character: 9 } })).toBeNull();
});

test('a plain client gets no Markdown, no tree and no newer kinds', async () => {
  const client = await languageClient({ 'main.asm': MAIN }, PLAIN);
  const { contents } = await client.askAt('hover', 'main.asm', '#|LIVES');
  expect(contents).toEqual({ kind: 'plaintext', value: expect.stringMatching(/^LIVES = \$03 [^`]*a\*b_c$/) });
  expect((await client.ask('documentSymbol', 'main.asm')).slice(0, 2)).toMatchObject([
    { name: 'point', kind: SymbolKind.Class, location: { uri: uriOf('main.asm') } },
    { name: 'px', containerName: 'point' },
  ]);
  const items = await client.askAt('completion', 'main.asm', '#L|IVES');
  expect(items.find(({ label }) => label === 'LIVES').detail).toBe('$0003');
  expect(items.filter(({ kind, labelDetails }) => kind > 18 || labelDetails)).toEqual([]);
  expect(client.capabilities).toMatchObject({ renameProvider: true, codeActionProvider: true });
  await expect.poll(() => client.published['main.asm']?.map(Object.keys).flat()).toContain('message');
  expect(client.published['main.asm'][0]).not.toHaveProperty('relatedInformation');
});

test('a plain client gets a fix as a command, which makes the edit', async () => {
  const client = await languageClient({ 'main.asm': MAIN }, PLAIN);
  let edits;
  client.connection.onRequest('workspace/applyEdit', ({ edit }) => {
    edits = edit.changes[uriOf('main.asm')];
    return { applied: true };
  });
  const [fix] = await client.ask('codeAction', 'main.asm', { range: line(5), context: { diagnostics: [] } });
  expect(client.capabilities.executeCommandProvider.commands).toContain(fix.command);
  await client.request('workspace/executeCommand', fix);
  expect(client.edited('main.asm', edits)).toContain('bra start');
});

test('no fix is given where another kind of action is asked for', async () => {
  const client = await languageClient({ 'main.asm': MAIN });
  const ask = (only) =>
    client.ask('codeAction', 'main.asm', { range: line(5), context: { diagnostics: [], only } });
  expect([(await ask(['source'])).length, (await ask(['quickfix'])).length]).toEqual([0, 1]);
});

test('CR CR LF ends two lines, as in the editor', async () => {
  const client = await languageClient({
    'main.asm': 'old nop\n include "b.inc"\n',
    'b.inc': ' nop\r\r\n jmp old\r\r\n',
  });
  const { changes } = await client.askAt('rename', 'main.asm', '|old', { newName: 'new' });
  expect(client.edited('b.inc', changes[uriOf('b.inc')])).toBe(' nop\r\r\n jmp new\r\r\n');
});

test('the blank lines of CR CR LF part no local labels and no comments', async () => {
  const text =
    '; Waits\n; a while\nwait nop\nloop@ nop\n ifdef DEBUG\n bra loop@\n endc\n bra loop@\n bra wait\n';
  const client = await languageClient({ 'main.asm': text.replaceAll('\n', '\r\r\n') });
  const { changes } = await client.askAt('rename', 'main.asm', '|loop@', { newName: 'again@' });
  expect(changes[uriOf('main.asm')]).toHaveLength(3);
  expect((await client.askAt('hover', 'main.asm', 'bra |wait')).contents.value).toContain('Waits a while');
  expect(await client.ask('foldingRange', 'main.asm')).toContainEqual({
    startLine: 0,
    endLine: 2,
    kind: 'comment',
  });
});
