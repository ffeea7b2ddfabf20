import { expect, test } from 'vitest';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const SOURCE = ' org $4000\nloop lda #1\n adda total\n sta total\n bra loop\ntotal fcb 0\n';

async function edited(from, to, stopAt = 'bra') {
  const client = await new TestClient(SOURCE).runTo(stopAt);
  client.files[MAIN] = SOURCE.replace(from, to);
  return client;
}

test('a changed operand takes effect, variables keep their values, and breakpoints follow their lines', async () => {
  const client = await edited('loop lda #1', '; faster\nloop lda #10');
  await client.breakAt(['bra']);
  expect(await client.request('wyvern/patch', { path: MAIN })).toEqual({ patched: 1 });
  expect(await client.go('continue')).toBe('bra loop');
  expect(await client.number('byte(total)')).toBe(11);
});

test.each([
  [' sta', ' nop\n sta', 'bra', /label total has moved/],
  ['lda #1\n adda total', 'lda total\n adda #1', 'adda', /main\.asm:3, which is about to run/],
  [' org', '; wyvern: machine=coco2\n org', 'bra', /"machine"/],
])('changing %j to %j needs a restart, and leaves the program alone', async (from, to, stopAt, reason) => {
  const client = await edited(from, to, stopAt);
  const memory = () => client.request('readMemory', { memoryReference: '0x4000', count: 16 });
  const before = await memory();
  expect((await client.request('wyvern/patch', {})).needsRestart).toMatch(reason);
  expect(await memory()).toEqual(before);
});

test('errors are reported, and a file from elsewhere is passed over', async () => {
  const client = await edited('#1', '#lives');
  expect(await client.request('wyvern/patch', { path: '/project/other.asm' })).toEqual({ patched: 0 });
  await expect(client.request('wyvern/patch', { path: MAIN })).rejects.toThrow('main.asm:2');
  await client.go('next');
  expect(await client.go('next')).toBe('adda total');
});

const patched = async (source, stopAt, from, to) => {
  const client = await new TestClient(` org $4000\n${source.replaceAll('|', '\n')}\n`).runTo(stopAt);
  client.files[MAIN] = client.files[MAIN].replace(from, to.replaceAll('|', '\n'));
  return { client, result: await client.request('wyvern/patch', {}) };
};
const COPY = 'start ldx #from| ldu #$6000|copy lda ,x+| sta ,u+| cmpx #upto| blo copy| jmp $6000';

test.each([
  [
    'slides another instruction under PC',
    'loop inca| incb| bra loop',
    'incb',
    'inca',
    'nop| inca',
    /about to run/,
  ],
  [
    'removes the instruction under PC',
    'loop inca| incb| clra| bra loop',
    'incb',
    ' incb\n',
    '',
    /about to run/,
  ],
  [
    'slides one under a return address',
    'sub rts|start bsr sub| inca| bra start| end start',
    'rts',
    'bsr',
    'nop| bsr',
    /:4, which is about/,
  ],
  [
    'is to code that has been copied',
    `${COPY}|from ldb #7| incb| bra from|upto`,
    'incb',
    '#7',
    '#8',
    /copied the code at main.asm:9 to \$6000/,
  ],
  [
    'is to data in copied code',
    `${COPY}|from ldb n,pcr| incb| bra from|n fcb 7|upto`,
    'incb',
    'fcb 7',
    'fcb 8',
    /copied/,
  ],
  [
    'is to an overlay',
    `${COPY}|from| phase $6000|go ldb #7| incb| bra go| dephase|upto`,
    'incb',
    '#7',
    '#8',
    /run somewhere else/,
  ],
  [
    'is to code that is now a buffer',
    'start ldx #7| nop| nop| nop| ldd #0| std start| std start+2| std start+4|idle bra idle',
    'idle',
    '#7',
    '#8',
    /overwritten the code at main.asm:2/,
  ],
])('an edit that %s is refused', async (_, source, stopAt, from, to, reason) => {
  expect((await patched(source, stopAt, from, to)).result.needsRestart).toMatch(reason);
});

test('the instruction under PC may be rewritten, and lines added above it', async () => {
  const { client, result } = await patched('loop ldb #1| incb| bra loop', 'incb', ' incb', '; down| decb');
  expect(result).toEqual({ patched: 1 });
  expect([await client.stoppedLine(), await client.go('next'), await client.number('b')]).toEqual([
    'decb',
    'bra loop',
    0,
  ]);
});

test('a changed item is written whole, and those beside it keep their values', async () => {
  const source = ' ldd #$1234| std pair| std pair+2|idle bra idle|pair fdb 5,9';
  const { client, result } = await patched(source, 'idle', '5,9', '6,9');
  expect(result).toEqual({ patched: 1 });
  expect([await client.number('word(pair)'), await client.number('word(pair+2)')]).toEqual([6, 0x1234]);
});

test('two bytes that the program stores as a word are written together', async () => {
  const { client } = await patched(' ldd #$1234| std pair|idle bra idle|pair fcb 0,5', 'idle', '0,5', '0,6');
  expect(await client.number('word(pair)')).toBe(6);
});

test('going back past a patch shows the old code as such, and going on makes the patch again', async () => {
  const client = await edited('#1', '#10');
  await client.request('wyvern/patch', {});
  await client.untilStopped('reverseContinue');
  expect((await client.frames())[0].name).toBe('loop (now lda #$01)');
  await client.go('next');
  expect(await client.number('a')).toBe(10);
});

test('a save made before an earlier patch brings both changes', async () => {
  const client = await edited('#1', '#10');
  await client.request('wyvern/patch', {});
  await client.go('stepBack');
  client.files[MAIN] = client.files[MAIN].replace('adda', 'suba');
  expect(await client.request('wyvern/patch', {})).toEqual({ patched: 2 });
});

test('where a patch cannot be made again, the user is told, and it is made at the next chance', async () => {
  const { client } = await patched(
    'loop ldb #1| inca| nop|tail bra loop',
    'tail',
    'ldb #1\n inca',
    'inca| ldb #2',
  );
  await client.untilStopped('stepBack', { granularity: 'instruction' });
  await client.untilStopped('stepBack', { granularity: 'instruction' });
  await client.request('evaluate', { expression: 'x = 1', context: 'repl' });
  expect(await client.go('next')).toBe('nop');
  expect(client.output()).toMatch(/code from before the last save/);
  await client.go('next');
  expect(await client.number('byte(loop)')).toBe(0x4c);
});

test('a patch in the past keeps the input that came later', async () => {
  const source = ' org $4000\nloop sync\n ldb $FF00\n bitb #1\n bne loop\n lda #1\nfired bra fired\n';
  const client = await new TestClient(source).open({ stopOnEntry: true });
  await client.untilStopped('configurationDone');
  await client.untilStopped('wyvern/stepBeam', { unit: 'frame' });
  client.session.run.input({ kind: 'joystick', side: 'right', x: 32, y: 32, fire: true });
  await client.breakAt(['fired']);
  await client.go('continue');
  await client.untilStopped('wyvern/goToCycle', { cycles: 0 });
  client.files[MAIN] = source.replace('lda #1', 'lda #2');
  await client.request('wyvern/patch', {});
  expect([await client.go('continue'), await client.number('a')]).toEqual(['fired bra fired', 2]);
});

test('before a patch that moved lines, the arrow and breakpoints go by the code as it was', async () => {
  const { client } = await patched(
    'loop lda #1| ldx #2|tail bra loop',
    'tail',
    'lda #1\n ldx #2',
    'ldx #2| lda #1',
  );
  await client.breakAt(['lda #1']);
  expect([await client.go('reverseContinue'), await client.number('pc')]).toEqual(['lda #1', 0x4000]);
});

test('a patch that cannot be made again where the machine sets out is made as soon as it can be', async () => {
  const { client } = await patched(
    'loop ldb #1| inca| nop|tail bra loop',
    'tail',
    'ldb #1\n inca',
    'inca| ldb #2',
  );
  for (let step = 0; step < 2; step++) await client.untilStopped('stepBack', { granularity: 'instruction' });
  await client.request('evaluate', { expression: 'x = 1', context: 'repl' });
  await client.setLineBreakpoints([{ at: 'tail', hitCondition: '5' }]);
  await client.go('continue');
  expect(await client.number('b')).toBe(2);
});

test("a program's first BREAK needs a new machine, and data that looks like its code is no copy", async () => {
  const first = await patched(' pragma emuext|loop nop| nop|tail bra loop', 'tail', 'nop\n nop', 'break');
  expect(first.result.needsRestart).toMatch(/BREAK/);
  const alike = await patched(' ldx #zero|idle bra idle|zero clra| rts| fcc "O9"', 'idle', 'clra', 'clrb');
  expect(alike.result).toEqual({ patched: 1 });
});

test('mending a file that is newly included takes effect', async () => {
  const client = await edited('total fcb 0', 'total fcb 0\n include "new.inc"');
  client.files['/project/new.inc'] = ' oops\n';
  await expect(client.request('wyvern/patch', { path: MAIN })).rejects.toThrow('new.inc');
  client.files['/project/new.inc'] = ' nop\n';
  expect(await client.request('wyvern/patch', { path: '/project/new.inc' })).toEqual({ patched: 1 });
});
