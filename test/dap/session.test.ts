import { expect, test } from 'vitest';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const LOOP = ' org $4000\nstart clra\n; round again\nloop inca\n bra loop\n fcb 1\n';

test('an assembly error fails the launch with its file and line', async () => {
  const client = new TestClient(' nop\n lda #nowhere\n bad\n');
  await expect(client.open()).rejects.toThrow(/\/project\/main\.asm:2:\d+: error: .*nowhere.*and 1 more/);
  expect(client.bodies('wyvern/diagnostics')[0].diagnostics.map(({ at }) => at.line)).toEqual([2, 3]);
});

test.each([
  [{ program: '/project/absent.asm' }, /absent\.asm/],
  [{ program: undefined }, /"program"/],
  [{ machine: 'oric' }, /machine cannot be "oric"/],
  [{ rom: '/project/absent.rom' }, /absent\.rom/],
  [{ boards: ['cga'] }, /dtda/],
])('the launch settings %j are refused by name', async (settings, message) => {
  await expect(new TestClient(LOOP).open(settings)).rejects.toThrow(message);
});

test('a breakpoint set before the launch is verified by an event, and hits on the first instruction', async () => {
  const client = new TestClient(LOOP);
  await client.request('initialize', { adapterID: 'wyvern' });
  const [{ id, verified }] = await client.breakAt(['clra']);
  await client.request('configurationDone');
  expect(await client.untilStopped('launch', { program: MAIN })).toMatchObject({
    reason: 'breakpoint',
    hitBreakpointIds: [id],
  });
  expect([verified, client.bodies('breakpoint')[0].breakpoint]).toEqual([
    false,
    { id, verified: true, line: 2 },
  ]);
});

test('a breakpoint on a line with no code moves, or says why it cannot', async () => {
  const client = await new TestClient({ [MAIN]: LOOP, '/project/other.asm': ' nop' }).open();
  expect(await client.breakAt(['round again', 'fcb'])).toMatchObject([
    { verified: true, line: 4 },
    { verified: false, message: expect.stringContaining('No instruction') },
  ]);
  expect(await client.breakAt(['nop'], '/project/other.asm')).toMatchObject([
    { verified: false, message: expect.stringContaining('not part of') },
  ]);
});

test('continue comes round to the same breakpoint', async () => {
  const client = await new TestClient(LOOP).runTo();
  await client.breakAt(['inca']);
  for (const a of [0, 1, 2]) {
    await client.untilStopped('continue');
    expect(await client.number('a')).toBe(a);
  }
});

test('two included files with one name keep their own breakpoints, in a program at address 0', async () => {
  const files = {
    [MAIN]: ' org 0\n include "a/part.inc"\n include "b/part.inc"\n rts',
    '/project/a/part.inc': ' inca',
    '/project/b/part.inc': ' incb',
  };
  const client = await new TestClient(files).open();
  await client.breakAt(['incb'], '/project/b/part.inc');
  expect(await client.go('configurationDone')).toBe('incb');
});

test('Windows paths match whatever their slashes and case', async () => {
  const client = await new TestClient({ 'C:/Games/Main.asm': LOOP }).open({ program: 'c:\\Games\\Main.asm' });
  await client.request('setBreakpoints', {
    source: { path: 'c:\\games\\main.asm' },
    breakpoints: [{ line: 4 }],
  });
  await client.untilStopped('configurationDone');
  expect((await client.frames())[0]).toMatchObject({ line: 4, source: { path: 'c:\\games\\main.asm' } });
});

test('lines can count from 0', async () => {
  const client = new TestClient(LOOP);
  await client.request('initialize', { adapterID: 'wyvern', linesStartAt1: false });
  await client.request('launch', { program: MAIN });
  await client.request('setBreakpoints', { source: { path: MAIN }, breakpoints: [{ line: 3 }] });
  await client.untilStopped('configurationDone');
  expect((await client.frames())[0]).toMatchObject({ line: 3, instructionPointerReference: '0x4001' });
});

test('restart assembles again and keeps the breakpoints; one that fails keeps the old program', async () => {
  const client = await new TestClient(LOOP).open();
  await client.breakAt(['inca']);
  await client.untilStopped('configurationDone');
  client.files[MAIN] = LOOP.replace('clra', 'lda #9');
  await client.untilStopped('restart');
  expect(await client.number('a')).toBe(9);

  client.files[MAIN] = ' wrong';
  await expect(client.request('restart', {})).rejects.toThrow('main.asm:1');
  await client.untilStopped('next');
  expect(await client.number('a')).toBe(10);
});

test('running without debugging passes breakpoints by, and idles on after the return', async () => {
  const client = await new TestClient(' org $4000\n nop\n rts').open({ noDebug: true, stopOnEntry: true });
  await client.breakAt(['nop']);
  await client.request('configurationDone');
  await expect.poll(async () => (await client.request('wyvern/timing')).cycles).toBeGreaterThan(1000);
  expect(client.output()).toContain('The program has returned, after 7 cycles');
  expect([...client.bodies('stopped'), ...client.bodies('terminated')]).toEqual([]);
});

test('terminate ends the session', async () => {
  const client = await new TestClient(LOOP).runTo();
  const [event] = await Promise.all([client.waitForEvent('terminated'), client.request('terminate')]);
  expect(event.event).toBe('terminated');
});

test('requests that make no sense are refused, and the session goes on', async () => {
  const client = new TestClient(LOOP);
  await expect(client.request('stackTrace', { threadId: 1 })).rejects.toThrow('no program has been launched');
  await client.runTo();
  await expect(client.request('attach', {})).rejects.toThrow('not supported');
  await expect(client.request('variables', { variablesReference: 7 })).rejects.toThrow('reference 7');
  await expect(client.request('setBreakpoints', {})).rejects.toThrow('setBreakpoints');
  expect(await client.go('next')).toBe('loop inca');
});

test('the printer writes to the console, and the tape to its file', async () => {
  const source =
    " org $4000\n lda #'P\n jsr $800F\n ldd #$3CFC\n sta $FF21\n stb $FF20\n clr $FF20\n clr $FF21\n rts";
  const client = await new TestClient(source).runTo(undefined, { tapeOut: '/project/out.wav' });
  await client.untilStopped('continue');
  expect(client.bodies('output')[0]).toMatchObject({ category: 'stdout', output: 'P' });
  expect(Buffer.from(client.files['/project/out.wav']).toString('latin1', 0, 4)).toBe('RIFF');
});

test('nothing runs after terminate', async () => {
  const client = await new TestClient(' org $4000\nloop bra loop').runTo();
  await client.request('terminate');
  await client.request('continue', { threadId: 1 });
  expect(await client.request('wyvern/timing')).toMatchObject({ running: false, cycles: 0 });
});
