import { expect, test } from 'vitest';
import { PATCH_REQUEST } from '../../src/dap/custom-messages';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const PROGRAM = ' org $4000\n ; assert a = 3\n lda #3\n ; assert a == 4\n clrb\n rts';
const TESTS = '/project/a.test.asm';

test('a false assertion stops, even at a breakpoint, and a mistyped one only warns', async () => {
  const client = await new TestClient(PROGRAM).open();
  await client.breakAt(['clrb']);
  expect(await client.untilStopped('configurationDone')).toMatchObject({ reason: 'exception' });
  expect(await client.stoppedLine()).toBe('clrb');
  const { description } = await client.request('exceptionInfo', { threadId: 1 });
  expect(description).toMatch(/^assert a == 4 is false at .*:4: a = 3$/);
  expect(client.output()).toContain('warning: this assertion cannot be checked');
  expect(await client.untilStopped('continue')).toMatchObject({ reason: 'returned' });
});

test('prose neither stops nor warns, even where it parses', async () => {
  const client = await new TestClient(
    'strobe equ 0\n org $4000\n clra ; assert strobe\n nop ; assert every line\n rts',
  ).open();
  expect(await client.untilStopped('configurationDone')).toMatchObject({ reason: 'returned' });
  expect(client.output()).not.toContain('assert');
});

test('it does not stop a run without debugging', async () => {
  const client = await new TestClient(PROGRAM).open({ noDebug: true });
  await client.request('configurationDone');
  await expect.poll(() => client.output()).toContain('has returned');
  expect(client.bodies('stopped')).toEqual([]);
});

test('a patch changes the assertions', async () => {
  const client = await new TestClient(PROGRAM).runTo();
  client.files[MAIN] = PROGRAM.replace('a == 4', 'a == 3');
  await client.request(PATCH_REQUEST, {});
  expect(await client.untilStopped('continue')).toMatchObject({ reason: 'returned' });
});

test('a test is launched by name, and history replays its keys', async () => {
  const source = ` org $4000\ntest_other rts\ntest_key ; @type "K"\npoll jsr [$a000]\n beq poll\n ; assert a == 0\n rts`;
  const client = await new TestClient({ [TESTS]: source }).open({ program: TESTS, test: 'test_key' });
  const first = await client.untilStopped('configurationDone');
  const cycles = await client.evaluate('cycles');
  expect(first.text).toContain('a = 75');
  await client.untilStopped('reverseContinue');
  expect(await client.untilStopped('continue')).toEqual(first);
  expect(await client.evaluate('cycles')).toBe(cycles);
});

test.each([
  ['test_b', 'test_a rts', 'there is no test "test_b"'],
  ['test_a', 'test_a ; assert every line\n rts', 'this assertion cannot be checked'],
  ['test_a', 'test_a ; assert a = 1\n rts', 'this assertion cannot be checked'],
])('%s in %j is refused', async (name, source, message) => {
  const client = new TestClient({ [TESTS]: ` org $4000\n${source}` });
  await expect(client.open({ program: TESTS, test: name })).rejects.toThrow(message);
});
