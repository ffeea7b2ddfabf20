import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { PrinterRation } from '../../src/dap/printer-ration';
import { TestClient } from '../support/test-client';

const LOOP = ' org $4000\nstart inc $400\n bra start\n end start\n';

test.each([
  ['setBreakpoints', {}, '"source"'],
  ['setFunctionBreakpoints', { breakpoints: [{ name: 3 }] }, '"breakpoints.0.name"'],
  ['evaluate', { expression: '1'.repeat(10_001) }, /"expression".*10000/],
  ['writeMemory', { memoryReference: '0x400', data: '!' }, '"data"'],
  [
    'disassemble',
    { memoryReference: '0', instructionCount: 1, instructionOffset: -1e9 },
    '"instructionOffset"',
  ],
  ['disassemble', { memoryReference: '0', instructionCount: 1e9 }, /"instructionCount".*131072/],
  ['wyvern/stepBeam', { unit: 'year' }, '"unit"'],
  ['next', 'now', '"arguments"'],
])('%s is refused with the name of its wrong argument', async (command, args, message) => {
  const client = await new TestClient(LOOP).runTo();
  await expect(client.request(command, args)).rejects.toThrow(message);
});

test('null stands for an argument that is left out', async () => {
  const client = await new TestClient(LOOP).runTo();
  const { result } = await client.request('evaluate', { expression: 'pc', frameId: null, source: null });
  expect(result).toMatch(/^\$4000/);
});

test('a read of any length stops at the end of memory', async () => {
  const client = await new TestClient(LOOP).runTo();
  const { data, unreadableBytes } = await client.request('readMemory', {
    memoryReference: '0',
    count: 2 ** 40,
  });
  expect([atob(data).length, unreadableBytes]).toEqual([0x10000, 2 ** 40 - 0x10000]);
});

test('escape codes in a diagnostic reach the console as text', async () => {
  const client = new TestClient(LOOP.replace('end start', 'error \x1b[2Jgone'));
  await expect(client.open()).rejects.toThrow('\\u001b[2Jgone');
  expect(client.output()).toContain('\\u001b[2Jgone');
});

test('a picture assertion cannot name a file that is not a PNG', async () => {
  const client = await new TestClient(LOOP.replace(' bra', ' ; assert picture == "main.asm"\n bra')).runTo();
  expect(client.output()).toContain('must end in .png');
});

test('Pause is answered while a log point and the printer both run flat out', async () => {
  // It strobes the printer itself, so that even a slow host prints faster than the ration grows.
  const client = await new TestClient(
    ` org $4000\n ldd #$4102\n sta $FF02\n clra\nloop\n${' stb $FF20\n sta $FF20\n'.repeat(20)} bra loop\n`,
  ).open();
  await client.setLineBreakpoints([{ at: 'bra loop', logMessage: 'again' }]);
  await client.request('configurationDone');
  await expect.poll(() => client.output()).toContain('characters were printed too fast');
  expect((await client.untilStopped('pause')).reason).toBe('pause');
  expect(client.output()).toContain('more came too fast');
});

test('the printer gets a burst, then a steady share, and the rest is counted', () => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  const ration = new PrinterRation();
  expect(ration.pass('A'.repeat(100_005), false)).toHaveLength(100_000);
  now.mockReturnValue(500);
  expect(ration.pass('BB', false)).toBe('');
  now.mockReturnValue(1000);
  expect(ration.pass('C'.repeat(4001), true)).toMatch(/^\n\(7 more .*\)\nC{4000}\n\(1 more .*\)\n$/);
  now.mockRestore();
});

test('fifty restarts leave none of the earlier machines in memory', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const client = await new TestClient(LOOP).runTo('bra start');
  await client.breakAt(['bra start']);
  const machines = [];
  for (let count = 0; count < 50; count++) {
    machines.push(new WeakRef(client.session.run.session.machine));
    await client.untilStopped('restart');
    await client.variables('CPU');
  }
  const alive = () => {
    collect();
    return machines.filter((machine) => machine.deref()).length;
  };
  await expect.poll(alive).toBe(0);
});

test('defines given as a list are refused with an example', async () => {
  await expect(new TestClient(' org $4000\n rts').open({ defines: ['A=1'] })).rejects.toThrow(
    '{"LEVELS": 8}',
  );
});

test('an instruction breakpoint that is no number says what an address is', async () => {
  const client = await new TestClient(' org $4000\n rts').runTo();
  const { breakpoints } = await client.request('setInstructionBreakpoints', {
    breakpoints: [{ instructionReference: 'zz' }],
  });
  expect(breakpoints).toMatchObject([{ verified: false, message: 'an address must be from 0 to 0xFFFF' }]);
});
