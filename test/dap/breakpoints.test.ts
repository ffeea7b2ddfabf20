import { describe, expect, test } from 'vitest';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const source = (text) => new TestClient(` org $4000\n${text}\n`);

const LOOP = `
start   clrb
loop    stb table+1
        lda score
        bsr tail
        incb
        cmpb #20
        bne loop
        rts
tail    rts
score   fcb 7
table   rmb 4`;

/** B at each stop until the program returns. */
async function stops(client) {
  const values = [];
  while ((await client.untilStopped('continue')).reason !== 'returned') values.push(await client.number('b'));
  return values;
}

test.each([
  [{ condition: 'b > 17' }, [18, 19]],
  [{ hitCondition: '3' }, [2]],
  [{ hitCondition: '>= 19' }, [18, 19]],
  [{ hitCondition: '% 8 == 0' }, [7, 15]],
  [{ condition: 'b & 1', hitCondition: '%4' }, [7, 15]],
])('a line breakpoint with %j', async (settings, expected) => {
  const client = await source(LOOP).runTo();
  await client.setLineBreakpoints([{ at: 'incb', ...settings }]);
  expect(await stops(client)).toEqual(expected);
});

test('a count survives a change to another breakpoint in the file', async () => {
  const client = await source(LOOP).runTo();
  const counted = { at: 'incb', hitCondition: '5' };
  await client.setLineBreakpoints([counted, { at: 'cmpb', condition: 'b == 2' }]);
  await client.untilStopped('continue');
  await client.setLineBreakpoints([counted]);
  expect(await stops(client)).toEqual([4]);
});

test('a wrong condition, count or message says why, and does not bind', async () => {
  const client = await source(LOOP).runTo();
  const wrong = [{ condition: 'lives > 1' }, { hitCondition: 'often' }, { logMessage: '{1 +}' }];
  const bound = await client.setLineBreakpoints(wrong.map((settings) => ({ at: 'incb', ...settings })));
  expect(bound.map(({ verified }) => verified)).toEqual([false, false, false]);
  expect(bound.map(({ message }) => message).join()).toMatch(/"lives".*"often".*Expected/);
});

test('a log point logs and does not stop', async () => {
  const client = await source(LOOP).runTo();
  await client.setLineBreakpoints([{ at: 'incb', condition: 'b > 17', logMessage: 'b is {b}' }]);
  expect(await stops(client)).toEqual([]);
  expect(client.output()).toMatch(/^b is \$12 18\nb is \$13 19\n/);
});

test('a log point in a tight loop is rationed', async () => {
  const began = performance.now();
  const client = await source(' ldx #50000\nloop leax -1,x\n bne loop\n rts').runTo();
  await client.setLineBreakpoints([{ at: 'leax', logMessage: 'x' }]);
  await client.untilStopped('continue');
  // The burst, and 100 a second since the launch.
  const allowed = 1000 + (performance.now() - began) / 10;
  expect(client.output().match(/^x$/gm).length).toBeLessThanOrEqual(allowed);
  expect(client.output()).toMatch(/\d+ more came too fast/);
});

test('breakpoints on a label, an instruction and the beam', async () => {
  const client = await source(LOOP).runTo();
  const setLabels = async (...names) =>
    (await client.request('setFunctionBreakpoints', { breakpoints: names.map((name) => ({ name })) }))
      .breakpoints;
  expect(await setLabels('tail', 'score', 'beam 400')).toMatchObject([
    { verified: true, line: client.lineOf('tail    rts'), source: { path: MAIN } },
    { verified: false, message: expect.stringContaining('data breakpoint') },
    { verified: false, message: expect.stringContaining('0 to 311') },
  ]);
  expect((await client.untilStopped('continue')).reason).toBe('function breakpoint');

  await setLabels('beam 260,30');
  await client.untilStopped('continue');
  expect(await client.number('beam.line * 100 + beam.cycle / 10')).toBe(26_003);

  await client.request('setInstructionBreakpoints', {
    breakpoints: [{ instructionReference: '0x4000', offset: 4 }],
  });
  expect((await client.untilStopped('continue')).reason).toBe('instruction breakpoint');
  expect(await client.stoppedLine()).toBe('lda score');
});

describe('data breakpoints', () => {
  test('on a label cover all that it reserves, and say who wrote', async () => {
    const client = await source(LOOP).runTo();
    await client.watchData('table', { condition: 'byte(table+1) == 5' });
    expect(await stops(client)).toEqual([5]);
    expect(client.output()).toContain('table ($4011–$4014) was written by main.asm:4');
  });

  test('on reads pass over those that the CPU makes and drops', async () => {
    const client = await source(LOOP).runTo();
    await client.watchData('score', { accessType: 'read' });
    expect(await stops(client)).toHaveLength(20);
  });

  test('on a range of addresses', async () => {
    const client = await source(' clr $0405\n clr $0406\n incb\n rts').runTo();
    await client.watchData({ name: '0x0400', asAddress: true, bytes: 6 });
    expect(await client.go('continue')).toBe('clr $0406');
    expect(await stops(client)).toEqual([]);
  });

  test.each([
    [['SAM'], 'F', 'nop ; 1'],
    [['PIA1'], 'PB data', 'nop ; 2'],
    [['VDG'], 'CSS', 'nop ; 3'],
    [['CRTC'], 'R1', 'nop ; 4'],
  ])('on %s %s', async (scope, word, line) => {
    const text =
      ' sta $FFC7\n nop ; 1\n clr $FF22\n nop ; 2\n ldd #$0828\n sta $FF22\n nop ; 3\n std $FF84\n lda #1\n std $FF84\n nop ; 4';
    const client = await source(text).runTo(undefined, { boards: ['dtda'] });
    const variablesReference = await client.reference(...scope);
    const { variables } = await client.request('variables', { variablesReference });
    await client.watchData({
      variablesReference,
      name: variables.find(({ name }) => name.startsWith(word)).name,
    });
    expect(await client.go('continue')).toBe(line);
  });

  test('on what cannot be watched say why', async () => {
    const client = await source(LOOP).runTo();
    expect(await client.request('dataBreakpointInfo', { name: 'lives' })).toEqual({
      dataId: null,
      description: expect.stringContaining('"lives"'),
    });
    expect(
      (
        await client.request('dataBreakpointInfo', {
          name: 'A',
          variablesReference: await client.reference('CPU'),
        })
      ).dataId,
    ).toBeNull();
  });
});

test('the next statement can be set', async () => {
  const client = await source(LOOP).runTo();
  const { targets } = await client.request('gotoTargets', {
    source: { path: MAIN },
    line: client.lineOf('incb'),
  });
  expect((await client.untilStopped('goto', { targetId: targets[0].id })).reason).toBe('goto');
  expect([await client.stoppedLine(), await client.number('cycles')]).toEqual(['incb', 0]);
});

test('the firmware and interrupts are stepped into when asked', async () => {
  const client = await source(' jsr [$A002]\n rts').runTo();
  const { targets } = await client.request('stepInTargets', { frameId: 1 });
  await client.untilStopped('stepIn', { targetId: targets[0].id });
  expect((await client.frames())[0].source.origin).toBe('built-in firmware');

  const waiting = await source(' ldx #handler\n stx $010D\n cwai #$EF\nhandler rti').runTo('cwai', {
    stepInto: ['interrupts'],
  });
  expect(await waiting.go('stepIn')).toBe('handler rti');
});
