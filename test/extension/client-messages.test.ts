import { expect, onTestFinished, test } from 'vitest';
import { WyvernSession } from '../../src/dap/session';
import { ClientMessages } from '../../src/extension/client-messages';
import { memoryFiles } from '../support/memory-files';

const GOOD = ' org $4000\n warning look\n include "part.inc"\n';

/** A real adapter, and what VS Code hears of it. */
function connect(part) {
  const files = { '/p/main.asm': GOOD, '/p/part.inc': part, '/p/bad.asm': ' bra nowhere\n' };
  const session = new WyvernSession({ files: memoryFiles(files), writeFile: () => undefined });
  onTestFinished(() => session.dispose());
  const [sent, errors] = [[], []];
  const client = new ClientMessages({
    send: (message) => sent.push(message),
    showError: ({ at }) => errors.push(`${at.file}:${at.line}`),
    sanitise: (text) => `safe ${text}`,
  });
  session.onDidSendMessage((message) => client.pass(message));
  const request = (command, args) => {
    session.handleMessage({ type: 'request', seq: 1, command, arguments: args });
    return sent.findLast(({ type }) => type === 'response');
  };
  const output = () => sent.filter(({ event }) => event === 'output').map(({ body }) => body.output);
  return { request, errors, output };
}

test('a launch with errors fails with no dialog and nothing for the console, and shows the first', () => {
  const { request, errors, output } = connect(' nop\n lda #nowhere\n bad\n');
  expect(request('launch', { program: '/p/main.asm' })).toMatchObject({
    success: false,
    body: { error: { showUser: false } },
  });
  expect([errors, output()]).toEqual([['/p/part.inc:2'], []]);
});

test('a launch that fails for another reason keeps its dialog', () => {
  const { request, errors } = connect(' rts\n');
  expect(request('launch', { program: '/p/main.asm', rom: '/p/none.rom' }).body.error).toMatchObject({
    showUser: true,
    format: expect.stringMatching(/^safe .*none\.rom/),
  });
  expect(errors).toEqual([]);
});

test('a restart with errors shows the first, and no later failure is taken for it', () => {
  const { request, errors, output } = connect(' rts\n');
  request('launch', { program: '/p/main.asm' });
  expect(output()).toContainEqual(expect.stringContaining('look'));
  expect(request('restart', { arguments: { program: '/p/bad.asm' } }).success).toBe(true);
  expect(request('restart', { arguments: { machine: 'pet' } }).success).toBe(false);
  expect(errors).toEqual(['/p/bad.asm:1']);
});
