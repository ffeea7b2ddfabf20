import { describe, expect, test } from 'vitest';
import { TestClient } from '../support/test-client';

const SOURCE = `
FLAG    equ $A100
POLCAT  equ $A000
        org $4000
start   orcc #$50
        lda level       the ROM
        sta level       lost
        ldx POLCAT
        sta $FFDF
        lda #5
        sta level       kept
        sta FLAG
        ldb level       the RAM
        sta $FFDE
done    nop
        rts
        org $9000
level   fcb 1
text@   fcn "HI"
speed   rmb 2
        end start`;

const open = (text = 'done', source = SOURCE, settings = {}) =>
  new TestClient(source).runTo(text, { machine: 'dragon64', ...settings });
const run = async (client, expression, context = 'repl') =>
  (await client.request('evaluate', { expression, context })).result;
const read = async (client, memoryReference, count = 1) => [
  ...Buffer.from((await client.request('readMemory', { memoryReference, count })).data, 'base64'),
];

test('a variable behind the ROM is shown, and a number is what the CPU sees', async () => {
  const client = await open();
  const [rom] = await read(client, '0x9000');
  expect(rom).not.toBe(5);
  expect(await client.variables('Program')).toEqual({
    level: '$05 5',
    'text@': '$48 $49 $00 "HI\\x00"',
    speed: '$0000 0',
    FLAG: '$05 5',
  });
  for (const expression of [
    'byte(level)',
    'byte(text@-1)',
    'byte(ram:$9000)',
    'level,b',
    'level,pcr,b',
    'byte(FLAG)',
  ])
    expect([expression, await client.number(expression)]).toEqual([expression, 5]);
  for (const expression of ['byte($9000)', '$9000,b', 'byte(level|0)', 'byte(level-start+$4000)'])
    expect([expression, await client.number(expression)]).toEqual([expression, rom]);
  expect(await client.evaluate('level+1,str')).toBe('"HI"');
  expect(await client.evaluate('ram:$9000')).toBe('$9000 holds $05 (5)');
  expect(await run(client, 'level', 'hover')).toBe(
    '$9000 holds $05 (5); the memory map hides it from the CPU now',
  );
  const { values } = await client.request('wyvern/inlineValues', { frameId: 1 });
  expect(values.find(({ line }) => line === client.lineOf('the RAM')).text).toContain('level = $05');
});

test("a variable's references lead to it whichever map is on", async () => {
  const client = await open('ldb level');
  const listed = async () =>
    (await client.request('variables', { variablesReference: await client.reference('Program') })).variables;
  const before = await listed();
  expect(before[0].memoryReference).toBe('0x9000');
  await client.go('next');
  await client.go('next');
  expect((await listed())[0].memoryReference).toBe('ram:0x9000');
  expect(await client.evaluate(before[1].evaluateName)).toBe('$48 $49 $00');
});

test('edits reach it, and are part of history', async () => {
  const client = await open();
  await run(client, 'level = 6');
  await run(client, 'byte(level+1) = 7');
  await run(client, 'ram:$9002 = 8');
  await client.setVariable(['Program'], 'speed', '$0A0B');
  await client.request('writeMemory', { memoryReference: 'ram:0x9003', data: btoa('\x09') });
  await expect(run(client, 'byte($9000) = 1')).rejects.toThrow('no RAM at $9000');
  await client.go('next');
  const cycles = await client.number('cycles');
  expect(await read(client, 'ram:0x9000', 6)).toEqual([6, 7, 8, 9, 10, 11]);
  await client.go('wyvern/goToCycle', { cycles: 0 });
  expect(await client.number('byte(level)')).toBe(1);
  await client.go('wyvern/goToCycle', { cycles });
  expect(await read(client, 'ram:0x9000', 6)).toEqual([6, 7, 8, 9, 10, 11]);
});

test('an edit is drawn, and counts as a write', async () => {
  const source = ' org $4000\n orcc #$50\n sta $FFD3\n nop\n sta $FFDF\n lda $9000\n lda $9001\n rts';
  const client = await open('nop', source);
  await client.request('writeMemory', { memoryReference: 'ram:0x8400', data: btoa('A') });
  await client.request('writeMemory', { memoryReference: 'ram:0x9000', data: btoa('A') });
  const { pixel } = await client.request('wyvern/pixel', { x: 33, y: 26 });
  expect(pixel.bytes[0]).toMatchObject({ value: 0x41 });
  await client.request('setExceptionBreakpoints', { filters: ['unwrittenRead'] });
  expect(await client.go('continue')).toBe('lda $9001');
});

test.each(['level', 'ram:0x9000', 'ram:$9000,1'])('a breakpoint on %s is for the RAM alone', async (name) => {
  const client = await open('orcc');
  await client.watchData(name, { accessType: 'readWrite' });
  expect(await client.go('continue')).toBe('sta FLAG');
  expect(await client.go('continue')).toBe('sta $FFDE');
  expect((await client.untilStopped('continue')).reason).not.toBe('data breakpoint');
});

test('a breakpoint on a number is for whatever is there', async () => {
  const client = await open('orcc');
  await client.watchData('$9000');
  expect(await client.go('continue')).toBe('ldx POLCAT');
});

describe('with the page bit', () => {
  const PAGED = `
        org $4000
start   orcc #$50
        sta $FFDF
        ldx #start
copy    lda ,x+
        sta $7FFF,x
        cmpx #last
        blo copy
        sta $FFDE
        lda #7
        sta $1000
        sta $FFD5
        sta $1000       paged
        sta low
done    sta $FFD4
last    rts
        org $5000
low     fcb 2
        org $9000
high    fcb 1
        end start`;

  test('a breakpoint follows the byte', async () => {
    const client = await open('orcc', PAGED);
    await client.watchData('high');
    expect(await client.go('continue')).toBe('sta low');
    expect(await client.number('byte(high)')).toBe(7);
    await client.watchData('low');
    await client.breakAt(['done']);
    expect(await client.go('continue')).toBe('done sta $FFD4');
    expect(client.bodies('stopped').at(-1).reason).toBe('breakpoint');
    expect([await client.number('byte(low)'), await client.number('byte($5000)')]).toEqual([2, 7]);
  });
});

test('the memory view has the RAM, with its labels', async () => {
  const client = await open();
  const body = await client.request('wyvern/memory', { space: 'ram', expression: 'level', withLabels: true });
  expect(body).toMatchObject({ spaces: ['', 'ram'], space: 'ram', target: { address: 0x9000 } });
  expect(atob(body.data).charCodeAt(0x9000)).toBe(5);
  expect(body.labels.map(({ name }) => name)).toEqual(['start', 'done', 'level', 'text@', 'speed', 'FLAG']);
});

test('32K of RAM ends at $7FFF', async () => {
  const client = await open('rts', ' org $4000\n rts', { machine: 'dragon32' });
  expect(await read(client, 'ram:0x7FFF', 2)).toHaveLength(1);
  await expect(client.evaluate('ram:$9000')).rejects.toThrow('RAM ends at $7FFF');
  expect((await client.request('dataBreakpointInfo', { name: 'ram:0x9000' })).dataId).toBeNull();
});

describe("a cartridge's table", () => {
  const cartridge = (bytesCopied) => `
        org $C000
start   orcc #$50
        ldx #start
copy    lda ,x+
        sta $5FFF,x     to $2000
        cmpx #last
        blo copy
        ldx #start
        jmp move-$A000
move    sta $FFDF
again   lda $6000,x
        sta ,x+
        cmpx #start+${bytesCopied}
        blo again
        lda #9
        sta table
done    bra done
table   fcb 1
last`;
  const stopped = async (bytesCopied) => {
    const client = await open('orcc', cartridge(bytesCopied));
    await client.request('setFunctionBreakpoints', { breakpoints: [{ name: 'done-$A000' }] });
    await client.untilStopped('continue');
    return client;
  };

  test('is in the cartridge whichever map is on', async () => {
    const client = await stopped(1);
    expect(await client.variables('Program')).toEqual({ table: '$01 1' });
    expect(await client.number('byte(ram:table)')).toBe(9);
    await expect(run(client, 'table = 2')).rejects.toThrow('no RAM');
  });

  test('is in RAM once the cartridge has copied itself there', async () => {
    expect(await (await stopped('last-start')).variables('Program')).toEqual({ table: '$09 9' });
  });
});

test("under a board, what was loaded stays in RAM, and what is only reserved is the board's", async () => {
  const source =
    ' org $4000\n orcc #$50\n lda #1\n sta $FFE2\n sta kept\n sta cell\ndone bra done\n org $700\nkept fcb 5\ncell rmb 1\n end $4000';
  const client = await open('done', source, { boards: ['dragon-plus'] });
  expect(await client.variables('Program')).toEqual({ kept: '$05 5', cell: '$01 1' });
  await run(client, 'kept = 6');
  expect([await read(client, 'ram:0x0700'), await read(client, '0x0700')]).toEqual([[6], [1]]);
});

test('what was loaded into a board is read from it', async () => {
  const client = await open('rts', ' org $4000\n rts\n org $C000\nrow fcb 5', { boards: ['dgd1v'] });
  expect(await client.variables('Program')).toEqual({ row: '$05 5' });
});
