import { expect, test } from 'vitest';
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
  await expect.poll(() => client.number('cycles')).toBeGreaterThan(200_000);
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

const messages = (client, wanted) => client.screenMessages.filter(({ kind }) => kind === wanted);

test('advancing a frame stops at the fall of FS, and shows what the beam drew', async () => {
  const client = await new TestClient(' org $4000\nflash sync\n com $0400\n bra flash').runTo();
  client.fromScreen({ kind: 'watch', displays: ['vdg'] });
  for (let frame = 0; frame < 4; frame++) {
    shown(client);
    const stopped = client.waitForEvent('stopped');
    client.fromScreen({ kind: 'advanceFrame' });
    await stopped;
    expect(await client.number('beam.line')).toBe(255);
  }
  shown(client);
  expect(activeRow(frames(client).at(-1).picture, 0)[0]).toBe(Colour.Yellow);
});

test('sound is sent only to a listener, at real speed, while running', async () => {
  const client = await new TestClient(ECHO).runTo();
  client.fromScreen({ kind: 'listen', on: true });
  await client.go('next');
  await client.request('continue', { threadId: 1 });
  await client.evaluate('cycles');
  expect(messages(client, 'audio')).toEqual([]);
  client.fromScreen({ kind: 'speed', speed: 1 });
  await expect.poll(() => messages(client, 'audio')).not.toEqual([]);
  expect(messages(client, 'status').at(-1).speed).toBe(1);
});

test('the matrix shows the keys that are down and the column being strobed', async () => {
  const client = await new TestClient(' org $4000\n lda #$FB\n sta $FF02\n nop').runTo('nop');
  client.fromScreen({ kind: 'watch', displays: ['vdg'] });
  client.fromScreen({ kind: 'input', event: { kind: 'keys', down: ['B'] } });
  expect(messages(client, 'matrix').at(-1)).toMatchObject({ down: ['B'], strobed: 0x04 });
});

test('a reset while stopped shows the CPU at the reset vector', async () => {
  const client = await new TestClient(ECHO).runTo();
  const stopped = client.waitForEvent('stopped');
  client.fromScreen({ kind: 'input', event: { kind: 'reset', cold: false } });
  await stopped;
  expect(await client.frames()).toMatchObject([{ instructionPointerReference: '0xB3B4' }]);
});
