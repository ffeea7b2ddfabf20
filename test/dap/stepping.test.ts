import { describe, expect, test } from 'vitest';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const source = (text) => new TestClient(` org $4000\n${text}\n`);
const names = async (client) => (await client.frames()).map(({ name }) => name);

const CALLS = `
start   bsr outer
        lda #1
        rts
outer   pshs x
        bsr inner
        puls x,pc
inner   ldb #2
        rts`;

test('in, over and out', async () => {
  const client = await source(CALLS).runTo();
  expect(await client.go('stepIn')).toBe('outer pshs x');
  expect(await client.go('next')).toBe('bsr inner');
  expect(await client.go('stepIn')).toBe('inner ldb #2');
  expect(await names(client)).toEqual(['inner', 'outer', 'start']);
  expect((await client.frames()).map(({ line }) => line)).toEqual([9, 7, 3]);
  expect(await client.go('stepOut')).toBe('puls x,pc');
  expect(await client.go('stepOut')).toBe('lda #1');
});

test('step over stops at a breakpoint inside the call', async () => {
  const client = await source(CALLS).runTo();
  await client.breakAt(['ldb #2']);
  expect((await client.untilStopped('next')).reason).toBe('breakpoint');
  expect(await client.stoppedLine()).toBe('inner ldb #2');
});

test('step over a recursive call comes back at the same depth', async () => {
  const client = await source(' ldb #3\ndown decb\n beq done\n bsr down\ndone inca\n rts').runTo('bsr down');
  const s = await client.number('s');
  expect(await client.go('next')).toBe('done inca');
  expect(await client.number('s')).toBe(s);
});

describe('stack tricks', () => {
  test('a tail jump', async () => {
    const client = await source(' bsr one\n nop\none jmp two\ntwo clra\n rts').runTo('jmp two');
    expect(await client.go('stepOut')).toBe('nop');
  });

  test('a dropped return address', async () => {
    const client = await source(' bsr one\n nop\none bsr two\n swi\ntwo leas 2,s\n rts').runTo('leas');
    expect(await client.go('stepOut')).toBe('nop');
  });

  test('a return address dropped before a branch away', async () => {
    const client = await source('top nop\n bsr quit\n swi\nquit leas 2,s\n bra top').runTo('bsr quit');
    expect(await client.go('next')).toBe('top nop');
    expect(await names(client)).toEqual(['top']);
  });

  test('data after the call, read with other calls in between', async () => {
    const client = await source(`
        bsr print
        fcn "HI"
        clrb
print   puls x
next    lda ,x+
        beq done
        jsr [$A002]
        bra next
done    jmp ,x`).runTo();
    expect(await client.go('next')).toBe('clrb');
  });

  test('a call made only to read PC', async () => {
    const client = await source(' bsr here\nhere puls x\n nop\nidle bra idle').runTo();
    expect(await client.go('next')).toBe('nop');
  });
});

describe('interrupts and the firmware', () => {
  const EVERY_LINE = `
        ldx #handler
        stx $010D
        ldd #$3534
        sta $FF01
        stb $FF03
main    mul
        bra main
handler lda $FF00
        inc count
        rti
count   fcb 0`;

  test.each(['next', 'stepIn'])('%s stays out of a handler', async (command) => {
    const client = await source(EVERY_LINE).runTo('mul');
    const lines = new Set();
    for (let step = 0; step < 20; step++) lines.add(await client.go(command));
    expect(lines).toEqual(new Set(['main mul', 'bra main']));
    expect(await client.number('byte(count)')).toBeGreaterThan(3);
  });

  test('a breakpoint in a handler shows what it interrupted', async () => {
    const client = await source(EVERY_LINE).runTo('inc count');
    expect((await names(client))[0]).toBe('handler (IRQ)');
    await client.go('stepOut');
    expect(await client.frames()).toHaveLength(1);
  });

  test('a step goes through SYNC and CWAI, and through calls into the ROM', async () => {
    const client = await source(' sync\n cwai #$EF\n jsr [$A002]\n nop').runTo();
    expect([await client.go('stepIn'), await client.go('stepIn'), await client.go('stepIn')]).toEqual([
      'cwai #$EF',
      'jsr [$A002]',
      'nop',
    ]);
  });

  test("pause stops in the program's own code", async () => {
    const client = await source('poll jsr [$A000]\n bra poll').open();
    await client.request('configurationDone');
    expect((await client.untilStopped('pause')).reason).toBe('pause');
    expect((await client.frames())[0].source.path).toBe(MAIN);
  });

  test("pause stops in what the frame's interrupt interrupts", async () => {
    const client = await source('start ldx #irq\n stx $010D\nspin bra spin\nirq lda $FF02\n rti').runTo(
      'irq lda',
    );
    await client.request('continue', { threadId: 1 });
    expect(await client.go('pause')).toBe('spin bra spin');
  });

  test('pause in a ROM routine that does not return shows its source', async () => {
    const client = await source('start jsr $852B').open();
    await client.request('configurationDone');
    await client.untilStopped('pause');
    const frames = await client.frames();
    expect(frames.at(-1).name).toBe('start');
    expect(
      (
        await client.request('source', {
          source: frames[0].source,
          sourceReference: frames[0].source.sourceReference,
        })
      ).content,
    ).toMatch(/^;/);
  });
});

describe('macros', () => {
  const MACROS = `
two     macro
        inca
        incb
        endm
start   two     ; first
        two     ; second
        rts`;

  test('a call is stepped over whole, or into and out of', async () => {
    const client = await source(MACROS).runTo();
    expect(await client.stoppedLine()).toBe('start two ; first');
    expect(await client.go('next')).toBe('two ; second');
    expect(await client.go('stepIn')).toBe('inca');
    expect(await names(client)).toEqual(['two (macro)', 'start']);
    expect(await client.go('next')).toBe('incb');
    expect(await client.go('stepOut')).toBe('rts');
  });

  test('a breakpoint on a call stops on that line, for that call alone', async () => {
    const client = await source(MACROS).runTo();
    await client.breakAt(['second']);
    expect(await client.go('continue')).toBe('two ; second');
    expect(await client.go('continue')).toBe('rts');
  });

  test('a breakpoint inside hits in every expansion', async () => {
    const client = await source(MACROS).runTo();
    await client.breakAt(['incb']);
    for (const call of ['first', 'second']) {
      expect(await client.go('continue')).toBe('incb');
      expect((await client.frames())[1].line).toBe(client.lineOf(call));
    }
  });
});

test('a return stops at its RTS with the session open, and the machine can run on', async () => {
  const client = await source(' nop\n rts').runTo();
  expect(await client.untilStopped('continue')).toMatchObject({ description: 'Program returned' });
  expect(await client.stoppedLine()).toBe('rts');
  await client.request('continue', { threadId: 1 });
  expect((await client.untilStopped('pause')).reason).toBe('pause');
  expect(client.bodies('terminated')).toEqual([]);
});

test('a call into BASIC stops at the caller, and cannot be continued', async () => {
  const client = await source(' nop\n jsr $B051').runTo();
  for (let attempt = 0; attempt < 2; attempt++) {
    expect(await client.untilStopped('continue')).toMatchObject({
      reason: 'exception',
      text: expect.stringContaining('real ROM'),
    });
    expect(await client.frames()).toMatchObject([{ line: 3 }]);
  }
});

test('code with no source is shown disassembled, anew when it changes, and takes breakpoints', async () => {
  const client = await source(' ldd #$4C39\n std $5000\n jsr $5000\n inc $5000\n jsr $5000 ; again').runTo(
    'jsr',
  );
  const textOf = async ({ source }) =>
    (await client.request('source', { source, sourceReference: source.sourceReference })).content;
  await client.untilStopped('stepIn');
  const [first] = await client.frames();
  expect(await textOf(first)).toMatch(/^ +inca +; \$5000 {2}4C\n +rts/);

  await client.request('setBreakpoints', { source: first.source, breakpoints: [{ line: 1 }, { line: 2 }] });
  await client.untilStopped('continue');
  expect((await client.frames())[0]).toMatchObject({ source: first.source, line: 2 });
  await client.untilStopped('continue');
  expect(await textOf((await client.frames())[0])).toMatch(/^ +tsta/);
});
