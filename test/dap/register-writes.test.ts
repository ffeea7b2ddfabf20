import { expect, test } from 'vitest';
import { TestClient } from '../support/test-client';

const PROGRAM = `
        org $4000
start   sta $FFC0       ; SAM.V SAM.V0
        sta $FFC5       ; SAM.V
        sta $FFC6       ; SAM.F
        ldx #0          ; CPU.X
        stx $FF00-$100
        ldx #0          ; CPU.X
        clr $FF3E       ; PIA1.B VDG.GM
        lda #$30
        sta $FF23       ; PIA1.CRB
        ldb #$F8
        stb $FF22       ; PIA1.DDRB VDG.GM
        ldd #$0100
        std $FF84       ; CRTC.R1 CRTC.AR
        inca
        std $FF84       ; CRTC.AR
        deca
        sta $FF86       ; CRTC.AR
        stb $FF87       ; CRTC.R1
        stb $FFAE
        lda #$13
        sta $FFAA
        stb $FFAE       ; tandy1000.Palette3
        tst ,x+         ; CPU.X
done    nop
        rts`;

const EXPRESSIONS = [...new Set(PROGRAM.match(/\w+\.\w+/g))];
const linesWriting = (expression) =>
  PROGRAM.split('\n').flatMap((line, index) => (line.split(' ').includes(expression) ? index + 1 : []));
const breakOn = async (client, expression, settings) =>
  (
    await client.request('setFunctionBreakpoints', {
      breakpoints: [{ name: `write ${expression}`, ...settings }],
    })
  ).breakpoints[0];
const writer = async (client, ...path) => (await client.request('wyvern/registerWriter', { path })).write;
const BOARDS = { boards: ['dtda', 'tandy1000'] };

/** The line before each stop, which is the one that wrote. */
async function writingLines(client, command) {
  const lines = [];
  while ((await client.untilStopped(command)).reason === 'data breakpoint')
    lines.push((await client.frames())[0].line - 1);
  return lines;
}

test.each(EXPRESSIONS)('write %s stops after each write, forwards and backwards', async (expression) => {
  const client = await new TestClient(PROGRAM).runTo(undefined, BOARDS);
  await breakOn(client, expression);
  expect(await writingLines(client, 'continue')).toEqual(linesWriting(expression));
  expect(await writingLines(client, 'reverseContinue')).toEqual(linesWriting(expression).reverse());
});

test("each register's writer is the last of those lines, and its cycle is just before it", async () => {
  const client = await new TestClient(PROGRAM).runTo('done', BOARDS);
  const { chips } = await client.request('wyvern/registers');
  const registers = chips
    .flatMap((chip) => chip.registers)
    .filter(({ expression }) => EXPRESSIONS.includes(expression));
  expect(registers).toHaveLength(9);
  const end = await client.evaluate('cycles,dec');
  for (const { path, expression } of registers) {
    const { by, cycles, framesAgo } = await writer(client, ...path);
    expect([by.line, framesAgo], expression).toEqual([linesWriting(expression).at(-1), 0]);
    await client.untilStopped('wyvern/goToCycle', { cycles });
    expect(await client.number('pc')).toBe(by.address);
    await client.untilStopped('wyvern/goToCycle', { cycles: Number(end) });
  }
  expect(await writer(client, 'SAM', 'TY')).toBeUndefined();
});

const INTERRUPTED = `
        org $4000
start   ldx #irq
        stx $010D
        lda #$7E
        sta $010C
        ldu #7          ; sets U
        lda #$35
        sta $FF03
        andcc #$EF
        ldb #30
wait    sync
        decb
        bne wait
done    nop
irq     tst $FF02
        cmpb #1
        bne leave
        inc 5,s
leave   rti`;

test('RTI writes only the registers that it changes', async () => {
  const client = await new TestClient(INTERRUPTED).runTo('done');
  const { by, framesAgo } = await writer(client, 'CPU', 'U');
  expect(by.line).toBe(client.lineOf('sets U'));
  expect(framesAgo).toBeGreaterThanOrEqual(29);
  expect((await writer(client, 'CPU', 'X')).by.line).toBe(client.lineOf('rti'));
  expect((await writer(client, 'CPU', 'CC')).by.line).toBe(client.lineOf('decb'));
});

test('a branch writes PC only when it is taken, and a condition sees the new value', async () => {
  const client = await new TestClient(' org $4000\n ldb #3\n beq out\nloop decb\n bne loop\nout rts').runTo();
  await breakOn(client, 'CPU.PC');
  expect((await client.untilStopped('continue')).text).toContain('CPU.PC was written by main.asm:5');
  await breakOn(client, 'cpu.z', { condition: 'CPU.Z' });
  expect(await client.go('continue')).toBe('bne loop');
  expect(await client.number('b')).toBe(0);
});

test("the Dragon 64's serial port is no mirror of PIA0", async () => {
  const client = await new TestClient(' sta $FF06\n sta $FF0A\n rts').runTo(undefined, {
    machine: 'dragon64',
  });
  await breakOn(client, 'PIA0.B');
  expect(await writingLines(client, 'continue')).toEqual([2]);
});

test('a data breakpoint from the Variables pane is as exact', async () => {
  const client = await new TestClient(PROGRAM).runTo(undefined, BOARDS);
  await client.watchData({ variablesReference: await client.reference('PIA1'), name: 'PB data' });
  expect(await writingLines(client, 'continue')).toEqual(linesWriting('PIA1.B'));
});

test('what no program can write is refused', async () => {
  const client = await new TestClient(PROGRAM).runTo(undefined, BOARDS);
  expect(await breakOn(client, 'CRTC.R16')).toMatchObject({
    verified: false,
    message: 'CRTC.R16 is not a register that a program can write',
  });
  await expect(writer(client, 'VDG', 'Beam')).rejects.toThrow('not a register that a program can write');
  await expect(writer(client, 'SAM', 'Q')).rejects.toThrow('there is no register SAM Q');
});

test("a control register's field is watched for a change, and an adapter's pointer for its advance", async () => {
  const source = ' org $4000\n lda #$34\n sta $FF03\n sta $FF03\n lda #$36\n sta $FF03\n sta $FF83\n rts';
  const client = await new TestClient(source).runTo(undefined, BOARDS);
  await client.watchData({ variablesReference: await client.reference('PIA0', 'CRB'), name: 'b1 CB1 edge' });
  await breakOn(client, 'dtda.Pointer');
  expect(await writingLines(client, 'continue')).toEqual([6, 7]);
});

test('an edit is put down to no instruction, and the last writer tells what it left', async () => {
  const source = ' org $4000\n sta $FFC5\n ldx #5\n beq done\nhere nop\ndone nop\n nop\n rts';
  const client = await new TestClient(source).runTo('here');
  const set = (expression) => client.request('evaluate', { expression, context: 'repl' });
  expect((await writer(client, 'CPU', 'X')).left).toBeUndefined();
  for (const edit of ['x=9', 'SAM.V=1', 'pc=done']) await set(edit);
  await client.untilStopped('next');
  expect(await writer(client, 'CPU', 'X')).toMatchObject({ by: { line: 3 }, left: 5 });
  expect(await writer(client, 'SAM', 'V')).toMatchObject({ by: { line: 2 }, left: 4 });
  expect(await writer(client, 'CPU', 'PC')).toBeUndefined();
  await breakOn(client, 'CPU.PC');
  expect(await writingLines(client, 'reverseContinue')).toEqual([]);
});

test('a beam breakpoint counts its hit though a write stops there too', async () => {
  const client = await new TestClient(' org $4000\nloop leax 1,x\n leax 1,x\n leax 1,x\n bra loop').runTo();
  const setAll = (...breakpoints) => client.request('setFunctionBreakpoints', { breakpoints });
  const nextStop = async () => [
    (await client.untilStopped('continue')).reason,
    await client.evaluate('cycles,dec'),
  ];
  await setAll({ name: 'beam 2,10' });
  const [[, first], second] = [await nextStop(), await nextStop()];
  await client.untilStopped('wyvern/goToCycle', { cycles: 0 });
  await setAll(
    { name: 'beam 2,10', hitCondition: '2' },
    { name: 'write CPU.X', condition: `cycles==${first}` },
  );
  expect([await nextStop(), await nextStop()]).toEqual([['data breakpoint', first], second]);
});

const LONG = ' org $4000\n ldb #20\nloop leax 1,x\n bne loop\n decb\n bne loop\ndone rts';

test('two long searches go on together, and one can be cancelled', async () => {
  const client = await new TestClient(LONG).runTo('done');
  const searches = [writer(client, 'CPU', 'DP'), writer(client, 'CPU', 'Y')];
  await client.request('cancel', { requestId: client.sequence - 1 });
  expect(await Promise.allSettled(searches)).toMatchObject([
    { status: 'fulfilled' },
    { reason: { message: 'cancelled' } },
  ]);
});

test('a bit that is flipped during a search backwards is flipped where the search stops', async () => {
  const client = await new TestClient(LONG).runTo('done');
  await breakOn(client, 'CPU.DP');
  const stopped = client.untilStopped('reverseContinue');
  await expect
    .poll(async () => (await client.request('wyvern/registers')).chips[0].registers[1].value)
    .not.toBe(0);
  await client.request('wyvern/flipRegisterBit', { path: ['CPU', 'X'], bit: 15 });
  await stopped;
  const flipped = await client.number('x');
  await client.untilStopped('stepBack', { granularity: 'instruction' });
  expect([0, 1]).toContain(((flipped ^ 0x8000) - (await client.number('x'))) & 0xffff);
});
