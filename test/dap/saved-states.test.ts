import { expect, test } from 'vitest';
import { folderWith } from '../support/command-line';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const SOURCE = ' org $4000\nstart ldd #$4107\n std $FF82\n bsr inner\n rts\ninner sync\n incb\n rts\n';
const STATE = '/project/saves/a.wyvernstate';

async function saved() {
  const client = await new TestClient(SOURCE).runTo('incb', { machine: 'coco2', boards: ['dtda'] });
  await client.request('wyvern/saveState', { path: STATE });
  return client;
}

test('a state launches again with its source, call stack, boards and count of cycles', async () => {
  const first = await saved();
  const second = await new TestClient(first.files).runTo(undefined, { program: STATE });
  expect(await second.frames()).toEqual(await first.frames());
  expect(await second.request('wyvern/chips')).toMatchObject({ boards: ['dtda'] });
  expect((await second.request('readMemory', { memoryReference: 'dtda.video:0', count: 1 })).data).toBe(
    btoa('A'),
  );
  for (const client of [first, second])
    expect((await client.untilStopped('continue')).reason).toBe('returned');
  expect(await second.number('cycles')).toBe(await first.number('cycles'));
});

test('it still launches when the source has changed, and says so', async () => {
  const { files } = await saved();
  const client = await new TestClient({ ...files, [MAIN]: ' oops' }).runTo(undefined, { program: STATE });
  expect(client.output()).toContain('without its source');
  expect(await client.number('b')).toBe(7);
});

test('a raw image is found again, by the load address that it was given', async () => {
  const first = new TestClient({ '/project/a.raw': Uint8Array.of(0x5c, 0x00, 0x00, 0x39) });
  await first.runTo(undefined, { program: '/project/a.raw', loadAddress: '$4000' });
  await first.request('wyvern/saveState', { path: STATE });
  const second = await new TestClient(first.files).runTo(undefined, { program: STATE });
  expect(second.output()).not.toContain('changed or moved');
  expect(await second.number('pc')).toBe(0x4000);
});

test('a run that is saved and resumed ends as one that is not', () => {
  const { wyvern } = folderWith({
    'a.asm': ' org $4000\necho jsr [$A000]\n beq echo\n jsr [$A002]\n bra echo',
  });
  wyvern('run', 'a.asm', '--type', 'a long line', '--frames', '20', '--save-state', 'a.wyvernstate');
  const resumed = wyvern('run', 'a.wyvernstate', '--frames', '40', '--json', '--text').stdout;
  expect(resumed).toContain('A LONG LINE');
  expect(resumed).toBe(
    wyvern('run', 'a.asm', '--type', 'a long line', '--frames', '60', '--json', '--text').stdout,
  );
});
