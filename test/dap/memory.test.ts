import { expect, test } from 'vitest';
import { runToFault } from '../support/fault-client';
import { TestClient } from '../support/test-client';

const STORE = ' org $4000\n ldd #$4107\n std $FF82\n std $FF82\n nop\n rts';
const stopped = (settings) => new TestClient(STORE).runTo('nop', settings);

test('memory is written as far as there is RAM, or not at all', async () => {
  const client = await stopped();
  const write = (allowPartial) =>
    client.request('writeMemory', { memoryReference: '0x7FFE', data: btoa('abc'), allowPartial });
  await expect(write(false)).rejects.toThrow('no RAM at 0x8000');
  expect(await client.number('word($7FFE)')).toBe(0);
  expect(await write(true)).toEqual({ bytesWritten: 2 });
  expect(await client.number('word($7FFE)')).toBe(0x6162);
});

test("a board's memory is read and written by reference", async () => {
  const client = await stopped({ boards: ['dtda'] });
  await client.request('writeMemory', { memoryReference: 'dtda.video:0x0000', offset: 4, data: btoa('Z') });
  expect((await client.request('readMemory', { memoryReference: 'dtda.video:0x0002', count: 3 })).data).toBe(
    btoa('A\x07Z'),
  );
  expect(await client.number('byte($FF82)')).toBe(0x5a);
  await expect(client.request('readMemory', { memoryReference: 'cga.video:0', count: 1 })).rejects.toThrow(
    'dtda.video:0x0400',
  );
});

test("a board's memory is a scope whose rows can be edited", async () => {
  const client = await stopped({ boards: ['dtda'] });
  expect((await client.variables('Memory', '$0000')).$0000).toBe('$41 $07 $41 $07 $00 $00 $00 $00');
  expect((await client.setVariable(['Memory', '$0F00'], '$0FF8', '1, $FF')).value).toMatch(/^\$01 \$FF \$00/);
  await expect(client.setVariable(['Memory', '$0000'], '$0000', '256')).rejects.toThrow('write bytes');
});

test("a write to one of the CoCo 3's registers is not taken for a WordPak", async () => {
  const output = async (lines) => (await runToFault(lines, { machine: 'coco2' })).client.output();
  expect(await output(' sta $FF98| rts')).not.toContain('WordPak');
  expect(await output(' std $FF98| rts')).toContain('WordPak');
});

test('writing to a board that is not fitted brings one hint', async () => {
  const hints = async (settings) => (await stopped(settings)).bodies('output').map(({ output }) => output);
  expect(await hints()).toEqual([expect.stringMatching(/\$FF82.*board=dtda/)]);
  expect(await hints({ boards: ['dtda'] })).toEqual([]);
});
