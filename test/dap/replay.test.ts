import { describe, expect, test } from 'vitest';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const source = (body) => ` org $4000\n${body.replaceAll('|', '\n')}\n end start\n`;

/** Counts frames, and those in which A, or the right fire button, is down. */
const GAME = source(`start orcc #$50| lda #$35| sta $FF03
loop lda $FF02| sync
 ldx frames| leax 1,x| stx frames
 lda #$FD| sta $FF02| lda $FF00
 bita #$04| bne up
 ldd held| addd #1| std held
up lda $FF00| bita #1| bne done| inc fired
done nop ; drawn
 bra loop
frames fdb 0|held fdb 0|fired fcb 0`);

const keys = (...down) => ({ kind: 'keys', down });

async function launch(files, settings = {}) {
  const client = new TestClient(files);
  await client.request('initialize', {
    adapterID: 'wyvern',
    pathFormat: 'path',
    supportsProgressReporting: true,
  });
  await client.request('launch', {
    program: MAIN,
    dialect: 'lwasm',
    speed: 'unlimited',
    stopOnEntry: true,
    ...settings,
  });
  await client.request('setExceptionBreakpoints', { filters: ['illegalOpcode'] });
  await client.untilStopped('configurationDone');
  return Object.assign(client, {
    async until(at, condition, path = MAIN) {
      await client.setLineBreakpoints([{ at, condition }], path);
      await client.untilStopped('continue');
      await client.breakAt([], path);
    },
    toFrame: (frame) => client.until('; drawn', `word(frames) == ${frame}`),
    give: (event) => client.fromScreen({ kind: 'input', event }),
    change(from, to, path = MAIN) {
      expect(client.files[path]).toContain(from);
      client.files[path] = client.files[path].replace(from, to);
    },
    async replay() {
      const [stopped, body] = await Promise.all([
        client.waitForEvent('stopped'),
        client.request('wyvern/replay'),
      ]);
      return { ...body, reason: stopped.body.reason, line: await client.stoppedLine() };
    },
    words: (...names) => Promise.all(names.map((name) => client.number(`word(${name})`))),
  });
}

/** A is down for ten frames of the forty. */
async function played(frames = 40) {
  const client = await launch(GAME);
  await client.toFrame(10);
  client.give(keys('A'));
  await client.toFrame(20);
  client.give(keys());
  await client.toFrame(frames);
  return client;
}

const DOUBLED = [' addd #1', ' addd #1\n addd #1'];

describe('input', () => {
  test('is given in the same frames, replay after replay', async () => {
    const client = await played();
    client.change(...DOUBLED);
    expect(await client.replay()).toMatchObject({ arrived: true, notes: [], line: 'done nop ; drawn' });
    expect(await client.words('frames', 'held')).toEqual([40, 20]);

    client.give({ kind: 'joystick', side: 'right', x: 32, y: 32, fire: true });
    await client.toFrame(45);
    client.change(...DOUBLED);
    await client.replay();
    expect(await client.words('frames', 'held')).toEqual([45, 30]);
    expect(await client.number('byte(fired)')).toBe(5);
  });

  test('comes between frames while the machine runs, so slower code sees it in the same one', async () => {
    const client = await launch(GAME, { speed: 4 });
    await client.request('continue');
    for (const down of [['A'], [], ['A'], []]) {
      await new Promise((resolve) => setTimeout(resolve, 30));
      client.give(keys(...down));
    }
    await client.untilStopped('pause');
    const { player, machine } = client.session.run.session;
    const places = player.journalled().before.map(({ ticks }) => (ticks / 16) % machine.cyclesPerFrame);
    expect(places).toHaveLength(4);
    expect(Math.max(...places)).toBeLessThan(20);
  });

  test('a key pressed at the stop is still held, though the new code gets there sooner', async () => {
    const client = await launch(GAME.replace('done nop', 'done mul\n mul\n nop'));
    await client.toFrame(5);
    client.give(keys('A'));
    client.change('done mul\n mul\n', 'done\n');
    await client.replay();
    await client.toFrame(8);
    expect(await client.words('held')).toEqual([3]);
  });

  test('after the moment on show stays as the future', async () => {
    const client = await played();
    await client.setLineBreakpoints([{ at: '; drawn', condition: 'word(frames) == 15' }]);
    await client.untilStopped('reverseContinue');
    client.change(...DOUBLED);
    await client.replay();
    expect(await client.words('frames', 'held')).toEqual([15, 10]);
    expect(client.screenMessages.findLast(({ kind }) => kind === 'timeline')).toMatchObject({ inPast: true });
    await client.toFrame(50);
    expect(await client.words('held')).toEqual([20]);
  });

  test('in a future that was dropped is not replayed', async () => {
    const client = await played();
    await client.setLineBreakpoints([{ at: '; drawn', condition: 'word(frames) == 5' }]);
    await client.untilStopped('reverseContinue');
    client.give(keys('B'));
    await client.toFrame(30);
    await client.replay();
    expect(await client.words('frames', 'held')).toEqual([30, 0]);
  });

  test('includes typed text and resets, and with no edit gives the very same machine', async () => {
    const client = await launch(GAME);
    client.give({ kind: 'type', text: 'AA' });
    await client.toFrame(30);
    expect((await client.words('held'))[0]).toBeGreaterThan(0);
    client.give({ kind: 'reset', cold: false });
    await client.untilStopped('wyvern/stepBeam', { unit: 'frame' });
    await client.untilStopped('stepIn', { granularity: 'instruction' });
    const before = client.session.run.session.machine.save();
    await client.replay();
    expect(client.session.run.session.machine.save()).toEqual(before);
  });

  test('from a test’s directives is not given twice', async () => {
    const path = '/project/game.test.asm';
    const text = GAME.replace('start orcc', ' ; @type "A"\ntest_a\nstart orcc');
    const client = await launch({ [path]: text }, { program: path, test: 'test_a' });
    await client.until('; drawn', 'word(frames) == 30', path);
    const held = await client.words('held');
    await client.replay();
    expect(held[0]).toBeGreaterThan(0);
    expect(await client.words('held')).toEqual(held);
  });

  test('edits are left out, and counted; patches are not counted', async () => {
    const client = await played();
    await client.request('setExpression', { expression: 'held', value: '500' });
    client.change('addd #1', 'addd #3');
    await client.request('wyvern/patch');
    expect((await client.replay()).notes).toEqual([expect.stringContaining('the 1 edit ')]);
    expect(await client.words('held')).toEqual([30]);
  });
});

describe('the same line', () => {
  const LOOP = source('start clrb|round incb| nop ; here| cmpb #200| bne round| rts');

  test.each([
    ['lines are added above', 'round incb', ' clra\n clra\nround incb', 'nop ; here'],
    ['it is edited, among new lines', ' nop ; here', ' clra\n tsta ; here\n clra', 'tsta ; here'],
    ['it is removed', ' nop ; here\n', '', 'cmpb #200'],
    [
      'the loop runs into the next frame',
      'round incb',
      'round incb\n lda #30\nwait deca\n bne wait',
      'nop ; here',
    ],
    ['the loop begins frames later', 'start clrb', 'start clrb\n sync\n sync\n sync', 'nop ; here'],
    [
      'the loop begins just before a frame ends',
      'start clrb',
      'start clrb\n ldx #2150\nwait leax -1,x\n bne wait',
      'nop ; here',
    ],
  ])('and the same pass, when %s', async (_, from, to, line) => {
    const client = await launch(LOOP);
    await client.until('; here', 'b == 150');
    client.change(from, to);
    expect(await client.replay()).toMatchObject({ arrived: true, line });
    expect(await client.number('b')).toBe(150);
  });

  test('is found when it comes sooner, and the program is then over', async () => {
    const client = await launch(LOOP.replace('start clrb', 'start clrb\n sync\n sync'));
    await client.until('; here', 'b == 7');
    client.change(' sync\n sync\n', '');
    expect(await client.replay()).toMatchObject({
      line: 'nop ; here',
      notes: [expect.stringContaining('2 frames sooner')],
    });
    expect(await client.number('b')).toBe(7);
    expect((await client.untilStopped('continue')).reason).toBe('returned');
  });

  test('is counted within its frame, when each frame has more passes or fewer', async () => {
    const client = await launch(
      GAME.replace('done nop', 'done clrb\nround incb\n tstb ; here\n cmpb #5\n bne round\n nop'),
    );
    await client.until('; here', 'word(frames) == 3 && b == 4');
    client.change('cmpb #5', 'cmpb #9');
    await client.replay();
    expect([await client.words('frames'), await client.number('b')]).toEqual([[3], 4]);
    client.change('cmpb #9', 'cmpb #2');
    expect((await client.replay()).notes).toEqual([expect.stringContaining('fewer times')]);
    expect([await client.words('frames'), await client.number('b')]).toEqual([[3], 2]);
  });

  test('is in the same expansion of a macro from an include', async () => {
    const macros = '/project/macros.inc';
    const client = await launch({
      [MAIN]: source(' include "macros.inc"|start clrb| bump| bump ; second| bump| rts'),
      [macros]: 'bump macro\n incb\n nop ; here\n endm\n',
    });
    await client.until('; here', 'b == 2', macros);
    client.change(' incb', ' incb\n incb', macros);
    client.change('start clrb', 'start clrb\n clra');
    expect((await client.replay()).line).toBe('nop ; here');
    expect(await client.number('b')).toBe(4);
    expect((await client.frames())[1].line).toBe(client.lineOf('; second'));
  });

  test('is still a macro’s call when the macro begins otherwise', async () => {
    const client = await launch(source('bump macro| incb| endm|start clrb| bump| bump ; second| rts'));
    await client.until('; second');
    client.change(' incb', ' addb #4\n incb');
    expect((await client.replay()).line).toBe('bump ; second');
    expect(await client.number('b')).toBe(5);
  });

  test('is in the copy that the program has made of it', async () => {
    const client = await launch(
      source(`start ldx #body| ldy #$6000|copy lda ,x+| sta ,y+| cmpx #last| blo copy| jmp $6000
body clra| clrb|round incb| tsta ; here| sync| cmpb #9| bne round| rts|last nop`),
    );
    await client.until('; here', 'b == 6');
    client.change('body clra', 'body clra\n inca');
    expect(await client.replay()).toMatchObject({ line: 'tsta ; here', notes: [] });
    expect([await client.number('b'), await client.number('pc')]).toEqual([6, 0x6004]);
  });

  test('is the round of a loop that never waits, in the same frame', async () => {
    const client = await launch(source('start ldx #0|round leax 1,x| nop ; here| bra round'));
    await client.until('; here', 'x == 60000');
    const { frames } = client.session.run.session.machine;
    client.change('round leax', 'round nop\n leax');
    expect(await client.replay()).toMatchObject({ line: 'nop ; here', arrived: true });
    expect(client.session.run.session.machine.frames).toBe(frames);
  });

  test('is the SYNC in which it was waiting', async () => {
    const client = await played();
    const cycles = client.session.run.session.cycles - 5000;
    expect(await client.go('wyvern/goToCycle', { cycles })).toBe('sync');
    client.change(...DOUBLED);
    expect((await client.replay()).line).toBe('sync');
    expect(client.session.run.session.cycles).toBe(cycles);
  });

  test('gives way to the same moment when it is never reached', async () => {
    const client = await played();
    client.change('done nop', 'done bra loop\n nop');
    const { frames, notes } = await client.replay();
    expect([frames, notes]).toEqual([40, [expect.stringMatching(/does not reach main.asm:\d+/)]]);
    expect(client.output()).toContain('does not reach');
  });

  test('gives way to the entry and the return, where it was stopped there', async () => {
    const client = await launch(LOOP);
    client.change('start clrb', 'start sync\n clrb');
    expect((await client.replay()).reason).toBe('entry');
    await client.untilStopped('continue');
    client.change('start sync', 'start sync\n sync');
    expect(await client.replay()).toMatchObject({ reason: 'returned', arrived: true });
  });
});

describe('on the way', () => {
  test('breakpoints and log points are quiet, and work afterwards, as history does', async () => {
    const client = await played();
    await client.setLineBreakpoints([{ at: 'stx frames' }, { at: 'leax', logMessage: 'logged' }]);
    client.change('start orcc', 'start nop\n orcc');
    await client.replay();
    expect(client.output()).not.toContain('logged');
    expect(await client.go('stepBack')).toBe('bne done');
    expect(await client.go('continue')).toBe('stx frames');
    expect(await client.number('x')).toBe(41);
  });

  test('a fault stops it, and the next save goes all the way', async () => {
    const client = await played();
    client.change(' addd #1', ' addd #1\n ; assert d < 5');
    expect(await client.replay()).toMatchObject({ arrived: false, reason: 'exception', frames: 15 });
    expect(client.output()).toContain('stopped at frame 15 of 40');
    client.change('; assert d < 5', 'addd #2');
    expect((await client.replay()).line).toBe('done nop ; drawn');
    expect(await client.words('frames', 'held')).toEqual([40, 30]);
  });

  test('the rest of the input follows a stop', async () => {
    const client = await played();
    client.change(' addd #1', ' addd #1\n ; assert d != 5');
    await client.replay();
    await client.toFrame(60);
    expect(await client.words('held')).toEqual([10]);
  });

  test('a fault that is still there shows again, and one that is mended leaves its line', async () => {
    const client = await launch(source('start clrb| sync| jsr $8100 ; bad| rts'));
    const { reason } = await client.untilStopped('continue');
    expect(reason).toBe('exception');
    client.change('start clrb', 'start clrb\n nop');
    expect(await client.replay()).toMatchObject({ reason, arrived: true, line: 'jsr $8100 ; bad' });
    client.change('jsr $8100', 'incb');
    expect(await client.replay()).toMatchObject({ reason: 'step', line: 'incb ; bad' });
  });

  test('errors in the source fail the request, and leave the run as it was', async () => {
    const client = await played();
    client.change('addd #1', 'addd #nothing');
    await expect(client.request('wyvern/replay')).rejects.toThrow(/nothing/);
    await client.toFrame(41);
    expect(await client.words('held')).toEqual([10]);
  });
});

describe('a long replay', () => {
  async function underWay() {
    const client = await played(6000);
    client.change(...DOUBLED);
    const started = client.waitForEvent('progressStart');
    const answer = client.request('wyvern/replay').catch((error) => error.message);
    return { client, answer, progress: (await started).body };
  }

  test('is cancelled back to the old program', async () => {
    const { client, answer, progress } = await underWay();
    expect(progress).toMatchObject({ title: 'Replaying', cancellable: true });
    await client.untilStopped('cancel', { progressId: progress.progressId });
    expect(await answer).toBe('cancelled');
    expect(client.bodies('progressEnd')).toHaveLength(1);
    expect(await client.words('frames', 'held')).toEqual([6000, 10]);
  });

  test('is paused under the new code, and can be taken up again', async () => {
    const { client, answer } = await underWay();
    expect((await client.untilStopped('pause')).reason).toBe('pause');
    expect(await answer).toMatchObject({ arrived: false });
    expect((await client.words('frames'))[0]).toBeLessThan(6000);
    await client.replay();
    expect(await client.words('frames', 'held')).toEqual([6000, 20]);
  });

  test('gives way to a second save, and keeps keys pressed meanwhile', async () => {
    const { client, answer } = await underWay();
    client.give(keys('A'));
    client.change(...DOUBLED);
    expect(await client.request('wyvern/patch')).toHaveProperty('needsRestart');
    await client.replay();
    expect(await answer).toBe('cancelled');
    await client.toFrame(6002);
    expect(await client.words('held')).toEqual([36]);
  });

  test('gives way to a restart', async () => {
    const { client, answer } = await underWay();
    expect((await client.untilStopped('restart')).reason).toBe('entry');
    expect(await answer).toBe('cancelled');
    expect(await client.words('frames')).toEqual([0]);
  });
});

describe('other sessions', () => {
  test('one that is running runs on, at the speed that was chosen', async () => {
    const client = await played();
    client.fromScreen({ kind: 'speed', speed: 0.5 });
    await client.request('continue');
    client.change(...DOUBLED);
    const stops = client.bodies('stopped').length;
    expect((await client.request('wyvern/replay')).frames).toBeGreaterThanOrEqual(40);
    expect(await client.words('held')).toEqual([20]);
    expect(client.bodies('stopped')).toHaveLength(stops);
    expect(client.screenMessages.findLast(({ kind }) => kind === 'status')).toMatchObject({
      running: true,
      speed: 0.5,
    });
  });

  test('one without debugging passes false assertions, and the return that it had passed', async () => {
    const client = await new TestClient(source('start lda #1| sta $7000| rts')).open({ noDebug: true });
    await client.request('configurationDone');
    await expect.poll(() => client.session.run.session.machine.frames).toBeGreaterThan(100);
    client.files[MAIN] = source('start nop| lda #2| ; assert a == 1| sta $7000| rts');
    expect(await client.request('wyvern/replay')).toMatchObject({ arrived: true });
    expect(await client.number('byte($7000)')).toBe(2);
    expect(client.bodies('stopped')).toEqual([]);
  });

  test('one whose machine has changed comes to the same frame', async () => {
    const client = await played();
    client.change(' org', '; wyvern: tv=ntsc\n org');
    await client.replay();
    expect(client.session.run.session.machine.tv).toBe('ntsc');
    expect(await client.words('frames', 'held')).toEqual([40, 10]);
  });

  test('a binary is loaded again', async () => {
    const binary = (step) =>
      Uint8Array.of(0, 0, 6, 0x40, 0, 0x5f, 0x13, 0xcb, step, 0x20, 0xfb, 0xff, 0, 0, 0x40, 0);
    const program = '/project/count.bin';
    const client = await launch({ [program]: binary(1) }, { program });
    for (let frame = 0; frame < 6; frame++) await client.untilStopped('wyvern/stepBeam', { unit: 'frame' });
    client.files[program] = binary(3);
    await client.replay();
    expect(await client.number('b')).toBe(15);
  });

  test('one from a saved state is refused', async () => {
    const client = await played();
    await client.request('wyvern/saveState', { path: '/project/a.wyvernstate' });
    await client.untilStopped('restart', {
      arguments: { program: '/project/a.wyvernstate', stopOnEntry: true },
    });
    await expect(client.request('wyvern/replay')).rejects.toThrow(/saved state/);
  });

  test('the screen is sent the picture of the new code', async () => {
    const client = await launch(GAME.replace('start orcc', 'start lda #$80\n sta $0400\n orcc'));
    await client.toFrame(30);
    await client.untilStopped('wyvern/stepBeam', { unit: 'frame' });
    client.fromScreen({ kind: 'watch', displays: ['vdg'] });
    const picture = () => client.screenMessages.findLast(({ kind }) => kind === 'frame').picture.pixels;
    const before = picture();
    await client.replay();
    expect(Buffer.compare(picture(), before)).toBe(0);
    client.change('lda #$80', 'lda #$BF\n nop');
    await client.replay();
    expect(picture().filter((pixel, index) => pixel !== before[index]).length).toBeGreaterThanOrEqual(96);
  });
});
