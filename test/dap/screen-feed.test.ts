import { expect, test, vi } from 'vitest';
import { Colour } from '../../src/chips/mc6847/modes';
import { TestClient } from '../support/test-client';
import { activeRow } from '../support/test-machine';

const ECHO = ' org $4000\n lda #$BF\n sta $0400\npoll jsr [$A000]\n beq poll\n rts';
const frames = (client) => client.screenMessages.filter(({ kind }) => kind === 'frame');
const shown = (client) => client.fromScreen({ kind: 'shown', display: 'vdg' });

test('stepping over a store changes the picture at once', async () => {
  const client = await new TestClient(ECHO).runTo('sta');
  client.fromScreen({ kind: 'watch', displays: ['vdg'] });
  shown(client);
  await client.go('next');
  expect(frames(client).map(({ picture }) => activeRow(picture, 0)[0])).toEqual([Colour.Green, Colour.Red]);
});

test('one frame is in flight, and those finished meanwhile are dropped', async () => {
  const client = await new TestClient(ECHO).open();
  client.fromScreen({ kind: 'watch', displays: ['vdg'] });
  await client.request('configurationDone');
  await vi.waitFor(async () => expect(await client.number('cycles')).toBeGreaterThan(200_000), 10_000);
  expect(frames(client)).toHaveLength(1);
  shown(client);
  expect(frames(client)).toHaveLength(2);
  expect(client.screenMessages.findLast(({ kind }) => kind === 'status')).toMatchObject({
    machine: 'Dragon 32',
    running: true,
  });
});

test('a key tapped while stopped reaches the program when it goes on', async () => {
  const client = await new TestClient(ECHO).runTo();
  for (const down of [['K'], []]) client.fromScreen({ kind: 'input', event: { kind: 'keys', down } });
  await client.untilStopped('continue');
  expect(await client.number('a')).toBe(0x4b);
});
