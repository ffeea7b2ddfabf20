import { expect, test } from 'vitest';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const SOURCE = ' org $4000\nloop lda #1\n adda total\n sta total\n bra loop\ntotal fcb 0\n';

async function edited(from, to, stopAt = 'bra') {
  const client = await new TestClient(SOURCE).runTo(stopAt);
  client.files[MAIN] = SOURCE.replace(from, to);
  return client;
}

test('a changed operand takes effect, variables keep their values, and breakpoints follow their lines', async () => {
  const client = await edited('loop lda #1', '; faster\nloop lda #10');
  await client.breakAt(['bra']);
  expect(await client.request('wyvern/patch', { path: MAIN })).toEqual({ patched: 1 });
  expect(await client.go('continue')).toBe('bra loop');
  expect(await client.number('byte(total)')).toBe(11);
});

test.each([
  [' sta', ' nop\n sta', 'bra', /label total has moved/],
  ['lda #1\n adda total', 'lda total\n adda #1', 'adda', /main\.asm:3, which is about to run/],
  [' org', '; wyvern: machine=coco2\n org', 'bra', /"machine"/],
])('changing %j to %j needs a restart, and leaves the program alone', async (from, to, stopAt, reason) => {
  const client = await edited(from, to, stopAt);
  const memory = () => client.request('readMemory', { memoryReference: '0x4000', count: 16 });
  const before = await memory();
  expect((await client.request('wyvern/patch', {})).needsRestart).toMatch(reason);
  expect(await memory()).toEqual(before);
});

test('errors are reported, and a file from elsewhere is passed over', async () => {
  const client = await edited('#1', '#lives');
  expect(await client.request('wyvern/patch', { path: '/project/other.asm' })).toEqual({ patched: 0 });
  await expect(client.request('wyvern/patch', { path: MAIN })).rejects.toThrow('main.asm:2');
  expect(await client.go('next')).toBe('loop lda #lives');
});
