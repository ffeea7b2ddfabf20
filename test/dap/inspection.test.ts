import { expect, test } from 'vitest';
import { TestClient } from '../support/test-client';

const PROGRAM = `
        org $4000
start   ldd #$C1C0
        ldx #score
        sta $FFC7
        sta $FFC5
        stb $FF22
        ldd #$0150
        std $FF84
done    nop
score   fdb 1000
name    fcc "ABC"`;

const atDone = (settings) => new TestClient(PROGRAM).runTo('done', settings);
const row = (rows, word) => rows.find(({ name }) => name.split(' ')[0] === word);

test('the scopes are the CPU, the program and the chips, with a CRTC only when a board has one', async () => {
  const scopeNames = async (client) =>
    (await client.request('scopes', { frameId: 1 })).scopes.map(({ name }) => name.split(' ')[0]);
  expect(await scopeNames(await atDone())).toEqual([
    'CPU',
    'Program',
    'Timing',
    'PIA0',
    'PIA1',
    'SAM',
    'VDG',
  ]);
  expect(await scopeNames(await atDone({ boards: ['dtda'] }))).toContain('CRTC');
});

test('each value is hex and then its meaning', async () => {
  const client = await atDone({ boards: ['dtda'] });
  const cpu = await client.variables('CPU');
  expect(Object.keys(cpu)).toEqual(['A', 'B', 'D', 'X', 'Y', 'U', 'S', 'PC', 'DP', 'CC']);
  expect(cpu).toMatchObject({ B: "$50 80, 'P'", X: '$4016 score', PC: '$4015 done' });
  expect(await client.variables('SAM')).toMatchObject({
    V: '$4 rows of 32 bytes, 2 lines high',
    F: '$03 screen at $0600',
  });
  expect(await client.variables('VDG')).toMatchObject({
    Mode: '$C0 PMODE 1, 128×96, 4 colours, class 4 narrow',
    Memory: '$0600 to $11FF, 32 bytes a line',
  });
  expect((await client.variables('CRTC')).R1).toMatch(/^\$50 80 columns/);
  expect(await client.variables('PIA0', 'CRB')).toMatchObject({
    b0: '$1 IRQ from FS',
    b2: '$1 data register',
  });
  expect((await client.variables('PIA1')).DDRB).toBe('$F8 outputs: 3-7');
});

test('registers, flags and chip bits can be set', async () => {
  const client = await atDone();
  await client.setVariable(['CPU'], 'D', 'score+1');
  await client.setVariable(['CPU'], 'Y', '-1');
  await client.setVariable(['CPU'], 'X', '$1234 score');
  await client.setVariable(['CPU', 'CC'], 'C', '1');
  expect((await client.setVariable(['SAM'], 'F', '8')).value).toBe('$08 screen at $1000');
  expect(await Promise.all(['a', 'b', 'y', 'x', 'cc & 1'].map((name) => client.number(name)))).toEqual([
    0x40, 0x17, 0xffff, 0x1234, 1,
  ]);

  await client.setVariable(['CPU'], 'PC', 'start');
  expect(await client.go('next')).toBe('ldx #score');
  await expect(client.setVariable(['CPU'], 'A', '256')).rejects.toThrow('A holds 0 to $FF');
  await expect(client.setVariable(['CPU'], 'A', 'oops')).rejects.toThrow('"oops"');
});

test.each([
  ['score', '$4016 holds $03E8 (1000)'],
  ['name', '$4018 holds $41 $42 $43'],
  ['word(score) / 3', '$014D 333'],
  ["byte(name + 1) == 'B && !(a > 1)", '$01 1'],
  ['%101 | $10 | 0x20 | 010', "$3F 63, '?'"],
  ['cycles', '$1E 30'],
  ['b - 81', '$FFFF -1'],
  ['beam.line < 312 ? * : 0', '$4015 16405'],
])('%s is %s', async (expression, result) => {
  expect(await (await atDone()).evaluate(expression)).toBe(result);
});

test.each(['1 +', '1 2', '1/0', 'byte(1'])('%s is refused', async (expression) => {
  await expect((await atDone()).evaluate(expression)).rejects.toThrow(/Expected|zero/);
});

test('memory reads stop at the ends of the address space', async () => {
  const client = await atDone();
  const read = (memoryReference, offset, count) =>
    client.request('readMemory', { memoryReference, offset, count });
  expect(await read('0x4016', 2, 3)).toEqual({ address: '0x4018', data: btoa('ABC'), unreadableBytes: 0 });
  expect(await read('0xFFFE', 0, 5)).toEqual({
    address: '0xFFFE',
    data: btoa('\xb3\xb4'),
    unreadableBytes: 3,
  });
  expect(await read('0x0000', -2, 5)).toMatchObject({ unreadableBytes: 2 });
});

test('looking at a PIA does not clear its flag', async () => {
  const client = await new TestClient(' org $4000\n orcc #$50\n sync\n nop').runTo('nop');
  await client.request('readMemory', { memoryReference: '0xFF00', count: 64 });
  await client.request('wyvern/chips');
  await client.variables('PIA0');
  await client.evaluate('byte($FF02)');
  expect(await client.number('byte($FF03)')).toBe(0xb5);
});

test('the sidebar is told what the last step changed, and only that', async () => {
  const client = await new TestClient(PROGRAM).runTo('$FFC7');
  const changes = async () => {
    const sam = row((await client.request('wyvern/chips')).chips, 'SAM');
    return sam.registers
      .filter(({ previous }) => previous)
      .map(({ name, previous, value }) => `${name} ${previous} ${value}`);
  };
  await client.go('next');
  expect(await changes()).toEqual(['F $02 $03']);
  await client.go('next');
  expect(await changes()).toEqual(['V $0 $4']);
});

test("a register that points into the firmware's padding is given no label", async () => {
  const client = await new TestClient(' org $4000\n ldx #$B4B4\n rts').runTo('rts');
  expect((await client.variables('CPU')).X).toBe('$B4B4 46260, -19276');
});
