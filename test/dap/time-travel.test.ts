import { expect, test } from 'vitest';
import { TestClient } from '../support/test-client';

const source = (text) => new TestClient(` org $4000\n${text}\n`);

const COUNTING = `
start   clrb
loop    bsr bump
        sync
        incb
        cmpb #40
        bne loop
done    nop
        rts
bump    inc count
        stb $0400
        rts
count   fcb 0`;

test('step back retraces the steps taken, in and over', async () => {
  const client = await source(COUNTING).runTo();
  const lines = [await client.stoppedLine()];
  for (const command of ['next', 'stepIn', 'stepOut', 'next', 'next']) lines.push(await client.go(command));
  lines.pop();
  while (lines.length) expect(await client.go('stepBack')).toBe(lines.pop());
  expect([await client.number('cycles'), await client.number('byte(count)')]).toEqual([0, 0]);
  expect(await client.untilStopped('stepBack')).toMatchObject({ description: 'Start of history' });
});

test('with no step to undo it goes back a line, over calls and interrupts, and out of a routine', async () => {
  const client = await source(COUNTING).runTo('done');
  const lines = [];
  for (let step = 0; step < 6; step++) lines.push(await client.go('stepBack'));
  expect(lines).toEqual(['bne loop', 'cmpb #40', 'incb', 'sync', 'loop bsr bump', 'bne loop']);
  expect(await client.number('byte(count)')).toBe(39);

  await client.breakAt(['inc count']);
  await client.untilStopped('reverseContinue');
  expect((await client.frames()).map(({ name }) => name)).toEqual(['bump', 'loop']);
  expect(await client.go('stepBack')).toBe('loop bsr bump');
});

test('by instruction it goes back into a call', async () => {
  const client = await source(COUNTING).runTo('sync');
  expect(await client.go('stepBack', { granularity: 'instruction' })).toBe('rts');
});

test('it goes back over a macro call whole', async () => {
  const client = await source('two macro\n inca\n incb\n endm\n nop\n two\n rts').runTo('rts');
  expect([await client.go('stepBack'), await client.go('stepBack')]).toEqual(['two', 'nop']);
});

test('reverse continue honours a condition, and the way forward is the same again', async () => {
  const client = await source(COUNTING).runTo('done');
  const end = await client.number('cycles');
  await client.setLineBreakpoints([{ at: 'incb', condition: 'b == 3' }, { at: 'done' }]);
  expect((await client.untilStopped('reverseContinue')).reason).toBe('breakpoint');
  expect([await client.number('b'), await client.number('byte($0400)')]).toEqual([3, 3]);
  await client.untilStopped('continue');
  expect(await client.number('cycles')).toBe(end);
});

test('reverse continue finds the last write', async () => {
  const client = await source(COUNTING).runTo('done');
  await client.watchData('count');
  for (const count of [40, 39]) {
    expect((await client.untilStopped('reverseContinue')).reason).toBe('data breakpoint');
    expect(await client.number('byte(count)')).toBe(count);
  }
});

test('a hit count goes back with the machine', async () => {
  const client = await source(COUNTING).runTo();
  await client.setLineBreakpoints([{ at: 'incb', hitCondition: '%10' }]);
  const positions = [];
  for (const command of ['continue', 'continue', 'reverseContinue', 'continue', 'continue']) {
    await client.untilStopped(command);
    positions.push(await client.number('b'));
  }
  expect(positions).toEqual([9, 19, 9, 19, 29]);
});

const ECHO = 'poll jsr [$A000]\n beq poll\n nop\n rts';
const press = (client, ...down) => client.fromScreen({ kind: 'input', event: { kind: 'keys', down } });

test('keys are replayed; letting go in the past keeps the future, and pressing starts a new one', async () => {
  const client = await source(ECHO).runTo();
  await client.breakAt(['nop']);
  await client.go('next');
  press(client, 'K');
  await client.untilStopped('continue');

  await client.untilStopped('reverseContinue');
  press(client);
  await client.untilStopped('continue');
  expect(await client.number('a')).toBe(0x4b);

  await client.untilStopped('reverseContinue');
  press(client, 'Z');
  await client.untilStopped('continue');
  expect(await client.number('a')).toBe(0x5a);
});

test('an edit in the past starts a new future, which can itself be gone back through', async () => {
  const client = await source(COUNTING).runTo('done');
  await client.setLineBreakpoints([{ at: 'incb', condition: 'b == 3' }, { at: 'done' }]);
  await client.untilStopped('reverseContinue');
  await client.setVariable(['CPU'], 'B', '30');
  await client.untilStopped('continue');
  expect(await client.number('byte(count)')).toBe(13);

  await client.untilStopped('wyvern/goToCycle', { cycles: 0 });
  await client.untilStopped('continue');
  expect(await client.number('byte(count)')).toBe(13);
});

test('a program that has returned can be gone back into, and returns again', async () => {
  const client = await source(' lda #1\n rts').runTo();
  await client.untilStopped('continue');
  expect(await client.go('stepBack')).toBe('rts');
  expect(await client.go('stepBack')).toBe('lda #1');
  expect((await client.untilStopped('continue')).description).toBe('Program returned');
});

test('stepping by scan line and by frame', async () => {
  const client = await source(' orcc #$50\nidle bra idle').runTo();
  const line = await client.number('beam.line');
  await client.untilStopped('wyvern/stepBeam', { unit: 'line' });
  expect(await client.number('beam.line')).toBe(line + 1);
  await client.untilStopped('wyvern/stepBeam', { unit: 'frame' });
  expect(await client.number('beam.line')).toBe(255);
});

test('steps that a dead end refused are not there to undo', async () => {
  const client = await source('start nop\n jsr $B051').runTo('jsr');
  for (let step = 0; step < 3; step++) await client.untilStopped('next');
  await client.untilStopped('stepBack');
  expect([await client.stoppedLine(), await client.number('cycles')]).toEqual(['jsr $B051', 2]);
});

test('a step after the return stays out of the firmware unless asked, and comes back to the return', async () => {
  const client = await source('start nop\n rts').runTo('rts');
  for (const command of ['next', 'next', 'stepIn', 'stepOut']) expect(await client.go(command)).toBe('rts');
  expect(await client.go('next', { granularity: 'instruction' })).not.toBe('rts');
  expect([await client.go('stepBack'), await client.number('cycles')]).toEqual(['rts', 7]);
  expect([await client.go('stepBack'), await client.number('cycles')]).toEqual(['rts', 2]);
});
