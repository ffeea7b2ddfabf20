import { expect, test } from 'vitest';
import { readLog } from '../../src/machine/log-instruction';
import { folderWith } from '../support/command-line';
import { program, runToFault } from '../support/fault-client';

const COUNTS =
  ' pragma emuext|test_counts ldb #2|more stb left| log| fdb format,left,total| break| decb| bne more| rts' +
  '|format fcc "%hhu of %hu"| fcb 10,0|left fcb 0|total fdb 300';

test('BREAK stops on its line each time, and LOG writes to the console', async () => {
  const { client, stop } = await runToFault(COUNTS);
  expect(stop.reason).toBe('breakpoint');
  expect(await client.stoppedLine()).toBe('break');
  expect(await client.go('next')).toBe('decb');
  expect(await client.go('continue')).toBe('break');
  expect((await client.untilStopped('continue')).reason).toBe('returned');
  expect(await client.number('b')).toBe(0);
  expect(client.output().match(/\d of 300\n/g)).toEqual(['2 of 300\n', '1 of 300\n']);
});

test('going back over a LOG does not write it again', async () => {
  const { client } = await runToFault(COUNTS);
  expect(await client.go('stepBack')).toBe('log');
  expect(client.output().match(/of 300/g)).toHaveLength(1);
  expect(await client.go('next')).toBe('break');
});

test('a BREAK that has been copied stops too', async () => {
  const { client, stop } = await runToFault(
    ' pragma emuext| ldd sub| std $5000| lda #$39| sta $5002| jmp $5000|sub break| rts',
  );
  expect(stop).toMatchObject({ reason: 'breakpoint', text: expect.stringContaining('BREAK') });
  expect(await client.stoppedLine()).toBe('sub break');
});

test('the same bytes as data are left to the chip', async () => {
  const { stop } = await runToFault(' nop| fdb $113E| rts');
  expect(stop.text).toMatch(/not a documented instruction; lwasm's BREAK/);
});

test('with no debugger they log and go on', () => {
  const { wyvern } = folderWith({ 'a.asm': program(COUNTS), 'a.test.asm': program(COUNTS) });
  const { stdout, stderr } = wyvern('run', 'a.asm', '--json');
  expect(JSON.parse(stdout).stop).toBe('returned');
  expect(stderr).toMatch(/2 of 300\n.*a\.asm:7:2: warning: BREAK.* B=\$02 .*\n1 of 300\n$/);
  const tested = wyvern('test');
  expect(tested.status).toBe(0);
  expect(tested.stdout).toMatch(/2 of 300\n +1 of 300\n/);
});

test.each([
  ['%hd %hhd %ld %u', '-2 -1 -114432 65534'],
  ['%04hX|%-4hhx|%#hho|%5hhd', 'FFFE|ff  |0377|   -1'],
  ['%05hhd %+hhu %.4hhu %hhb', '-0001 255 0255 11111111'],
  ['100%% %q', '100% %q'],
  ['%.1s%c', '\xFF\xFF'],
])('the format %s', (format, text) => {
  const memory = new Uint8Array(0x400);
  memory.set([1, 0, 2, 0, 2, 0, 2, 0, 2, 0]);
  memory.set(Buffer.from(format), 0x100);
  memory.set([0xff, 0xfe, 0x41, 0x00], 0x200);
  const log = readLog((address) => memory[address], 0);
  expect(log.text()).toBe(text);
  expect(log.operandBytes).toBe(2 + 2 * (format.match(/%(?![%q ])/g)?.length ?? 0));
});
