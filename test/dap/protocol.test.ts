import { expect, test } from 'vitest';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const LOOP = ' org $4000\nstart inca\n bra start\n';
const namesOf = (client) => client.events.map(({ event }) => event);

test.each(['next', 'stepIn', 'stepOut', 'stepBack', 'reverseContinue', 'goto'])(
  '%s is refused while the machine runs',
  async (command) => {
    const client = await new TestClient(LOOP).open({ speed: 1 });
    await client.request('configurationDone');
    await expect(client.request(command, { threadId: 1, targetId: 0x4001 })).rejects.toThrow(/^notStopped$/);
    expect(await client.request('continue', { threadId: 1 })).toEqual({ allThreadsContinued: true });
    expect(namesOf(client)).not.toContain('stopped');
  },
);

test.each([true, false])('where supportsInvalidatedEvent is %s, so is its coming', async (supported) => {
  const client = new TestClient(LOOP);
  await client.request('initialize', { adapterID: 'wyvern', supportsInvalidatedEvent: supported });
  await client.request('launch', { program: MAIN, stopOnEntry: true });
  await client.untilStopped('configurationDone');
  client.files[MAIN] = LOOP.replace('inca', 'incb');
  await client.request('wyvern/patch', {});
  await client.request('threads');
  expect(namesOf(client).includes('invalidated')).toBe(supported);
});

test('a request is cancelled by its number', async () => {
  const client = await new TestClient(LOOP).open();
  await client.request('configurationDone');
  await expect.poll(() => client.session.run.session.machine.frames).toBeGreaterThan(500);
  await client.untilStopped('pause');
  const requestId = client.sequence;
  const refused = expect(client.request('wyvern/profile', { stretch: 'history' })).rejects.toThrow(
    /^cancelled$/,
  );
  await client.request('cancel', { requestId });
  await refused;
  await client.request('cancel', { requestId });
});

test.each([
  ['returns', ' rts', 0, 'has returned'],
  ['cannot go on', ' jsr $B051', 1, 'real ROM'],
])('without debugging or a screen, a program that %s ends the session', async (_, line, exitCode, text) => {
  const client = await new TestClient(` org $4000\n nop\n${line}`, {}, { screen: false }).open({
    noDebug: true,
  });
  await Promise.all([client.waitForEvent('terminated'), client.request('configurationDone')]);
  expect(client.bodies('exited')).toEqual([{ exitCode }]);
  expect(client.output()).toContain(text);
  expect(namesOf(client)).not.toContain('stopped');
});

test('CR CR LF ends two lines, as in the editor, and keeps a local label in reach', async () => {
  const client = await new TestClient(' org $4000\r\r\nt@ inca\r\r\n incb\r\r\n bra t@\r\r\n').open();
  await client.request('setBreakpoints', { source: { path: MAIN }, breakpoints: [{ line: 5 }] });
  await client.untilStopped('configurationDone');
  expect([(await client.frames())[0].line, await client.number('pc')]).toEqual([5, 0x4001]);
});
