import { describe, expect, test } from 'vitest';
import { assemble } from '../../src/assembler/assemble';
import { writeDecb } from '../../src/formats/decb';
import { memoryFiles } from '../support/memory-files';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const program = (body) => ` org $4000\n${body.replaceAll('|', '\n')}\n end start\n`;

/** Copies from X up to Y, to U. */
const MOVE = 'move pshs y|more lda ,x+| sta ,u+| cmpx ,s| blo more| puls y,pc';
const move = (from, upto, to = '$6000') => ` ldx #${from}| ldy #${upto}| ldu #${to}| bsr move`;

/** The line of each stop, to the program's return. */
async function stops(client, marks, settings = {}, then = () => client.stoppedLine()) {
  await client.open(settings);
  await client.breakAt(marks);
  const lines = [];
  for (let { reason } = await client.untilStopped('configurationDone'); reason !== 'returned';) {
    lines.push(await then());
    ({ reason } = await client.untilStopped('continue'));
  }
  return lines;
}

const overlays = (one, two, place) =>
  program(
    `start${move('one', 'two')}| jsr $6000|${move('two', 'done')}| jsr $6000|${move('one', 'two')}| jsr $6000| rts|${MOVE}|` +
      `${place('one', one)}|${place('two', two)}|done`,
  );
const phased = (name, code) => `${name}| phase $6000|${code}| dephase`;
const ONE = 'first lda #1 ;a| nop| rts';

describe('overlays at one address', () => {
  test.each([
    ['that differ throughout', 'second ldx #2 ;b| rts'],
    ['that differ in an operand', 'second lda #2 ;b| nop| rts'],
    ['that begin alike', 'second lda #1 ;b| nop| inca| rts'],
    ['of which the shorter leaves the rest of the other', 'second rts ;b'],
  ])('%s', async (_, two) => {
    const source = overlays(ONE, two, phased);
    const client = new TestClient(source);
    const named = async () => `${(await client.frames())[0].name} ${(await client.stoppedLine()).slice(-1)}`;
    expect(await stops(client, [';a', ';b'], {}, named)).toEqual(['first a', 'second b', 'first a']);
    expect(await stops(new TestClient(source), [';b'])).toHaveLength(1);
  });

  test('are not changed into one another by what they write to themselves', async () => {
    const [one, two] = [' inc n1| nop ;a| rts|n1 fcb 0', ' inc n2| nop ;b| rts|n2 fcb 1'];
    expect((await stops(new TestClient(overlays(one, two, phased)), [';a', ';b']))[0]).toBe('nop ;a');
  });

  test('by PUT', async () => {
    const source = program(
      `start${move('$5000', '$5004')}| jsr $6000|${move('$5100', '$5104')}| jsr $6000| rts|${MOVE}|` +
        ` org $6000| put $5000|${ONE}| org $6000| put $5100| ldx #2 ;b| rts`,
    );
    expect(await stops(new TestClient(source), [';a', ';b'], { dialect: 'asm6809' })).toEqual([
      'first lda #1 ;a',
      'ldx #2 ;b',
    ]);
  });

  test('from a listing', async () => {
    const source = overlays(ONE, ' ldx #2 ;b| rts', phased);
    const { image, listing } = assemble(MAIN, memoryFiles({ [MAIN]: source }), {
      dialect: 'lwasm',
      list: true,
    });
    const client = new TestClient({
      [MAIN]: source,
      '/project/main.bin': writeDecb(image),
      '/project/main.lst': listing,
    });
    expect(await stops(client, [';a'], { program: '/project/main.bin' })).toEqual([
      'first lda #1 ;a',
      'first lda #1 ;a',
    ]);
  });

  test('that are the same in every byte are said to be, and a breakpoint in either stops', async () => {
    const client = new TestClient(overlays(ONE, 'second lda #1 ;b| nop| rts', phased));
    const names = await stops(client, [';b'], {}, async () => (await client.frames())[0].name);
    expect(names[0]).toMatch(/^second \(or main.asm:\d+, which has the same bytes\)$/);
  });

  test('have their own labels as breakpoints, their own assertions and their own profile', async () => {
    const client = await new TestClient(
      overlays(`${ONE.replace('nop', 'nop ; assert a == 1')}`, 'second lda #2 ;b| nop| rts', phased),
    ).open();
    await client.request('setFunctionBreakpoints', { breakpoints: [{ name: 'second' }] });
    expect(await client.go('configurationDone')).toBe('second lda #2 ;b');
    expect((await client.untilStopped('continue')).reason).toBe('returned');
    const { files, routines } = await client.request('wyvern/profile', { stretch: 'history' });
    const runs = (mark) => files[0].lines.find(({ line }) => line === client.lineOf(mark)).runs;
    const calls = (label) => routines.find(({ name }) => name === label).calls;
    expect([runs(';a'), runs(';b'), calls('first'), calls('second')]).toEqual([2, 1, 2, 1]);
  });

  test('are told apart going backwards', async () => {
    const client = new TestClient(overlays(ONE, ' ldx #2 ;b| rts', phased));
    await stops(client, []);
    await client.breakAt([';b']);
    expect(await client.go('reverseContinue')).toBe('ldx #2 ;b');
    expect((await client.untilStopped('reverseContinue')).reason).toBe('entry');
  });
});

describe('code that the program moves', () => {
  const ROUTINE = 'from ldb #7| incb ;a| rts|upto';
  const where = (client) => async () =>
    `${await client.stoppedLine()} ${(await client.number('pc')).toString(16)}`;

  test.each([
    [
      'copied, and run in both places',
      `start bsr from|${move('from', 'upto')}| jmp $6000|${MOVE}|${ROUTINE}`,
      [expect.stringMatching(/ 40..$/), 'incb ;a 6002'],
    ],
    [
      'copied twice',
      `start${move('from', 'upto')}| jsr $6000|${move('$6000', '$6004', '$0600')}| jmp $0600|${MOVE}|${ROUTINE}`,
      ['incb ;a 6002', 'incb ;a 602'],
    ],
    [
      'it has no label',
      'start ldd $4010| std $6000| ldd $4012| std $6002| jmp $6000| nop| ldb #7| incb ;a| rts',
      ['incb ;a 6002'],
    ],
    ['pushed', `start ldx from| ldy from+2| ldu #$6004| pshu x,y| jmp ,u|${ROUTINE}`, ['incb ;a 6002']],
    [
      'unpacked',
      `start ldx #packed| ldu #$6000|un lda ,x+| coma| sta ,u+| cmpx #from| blo un| jmp $6000|packed fcb $39,$F8,$A3,$C6|${ROUTINE}`,
      ['incb ;a 6002'],
    ],
    [
      'relocated',
      `start${move('from', 'upto')}| ldd $6001| addd #$6000-from| std $6001| jmp $6000|${MOVE}|from jmp on|on incb ;a| rts|upto`,
      ['on incb ;a 6003'],
    ],
    [
      'with an operand changed',
      `start${move('from', 'upto')}| inc $6001| jmp $6000|${MOVE}|${ROUTINE}`,
      ['incb ;a 6002'],
    ],
    [
      'over code that has run there',
      `start ldd #$1212| std $6000| std $6002| lda #$39| sta $6004| jsr $6000|${move('from', 'upto')}| jmp $6000|${MOVE}|${ROUTINE}`,
      ['incb ;a 6002'],
    ],
    [
      'over its own start-up code',
      `start${move('from', 'upto', 'start')}| bra start|${MOVE}|${ROUTINE}`,
      ['incb ;a 4002'],
    ],
    [
      'behind the ROM',
      `start orcc #$50| sta $FFDF|${move('from', 'upto', '$9000')}| jsr $9000| sta $FFDE| rts|${MOVE}|${ROUTINE}`,
      ['incb ;a 9002'],
    ],
    [
      'of which there is a twin that is not copied',
      `start${move('from', 'upto')}| jmp $6000|twin ldb #7| incb| rts|${MOVE}|${ROUTINE}`,
      ['incb ;a 6002'],
    ],
  ])('keeps its breakpoint when %s', async (_, body, expected) => {
    const client = new TestClient(program(body));
    expect(await stops(client, [';a'], { machine: 'dragon64' }, where(client))).toEqual(expected);
  });

  test('steps, disassembles, shows values and takes a jump at its new place', async () => {
    const client = await new TestClient(
      program(`start${move('from', 'upto')}| jmp $6000|${MOVE}|${ROUTINE}`),
    ).runTo('jmp');
    expect([await client.go('stepIn'), await client.go('next')]).toEqual(['from ldb #7', 'incb ;a']);
    expect((await client.frames())[0].name).toBe('from (moved to $6002)');
    expect((await client.request('wyvern/inlineValues', { frameId: 1 })).values).toEqual([
      { line: client.lineOf(';a'), text: 'B = $07' },
    ]);
    const { instructions } = await client.request('disassemble', {
      memoryReference: '0x6000',
      instructionCount: 3,
    });
    expect(
      instructions.map(({ symbol, instruction, line }) => [symbol, instruction, line - client.lineOf(';a')]),
    ).toEqual([
      ['from', 'ldb #$07', -1],
      [undefined, 'incb', 0],
      [undefined, 'rts', 1],
    ]);
    const { targets } = await client.request('gotoTargets', {
      source: { path: MAIN },
      line: client.lineOf('from ldb'),
    });
    expect(targets[0].instructionPointerReference).toBe('0x6000');
  });

  test('has variables of its own where it reaches them from PC, and otherwise the original’s', async () => {
    const routine = 'from inc own,pcr| inc shared| nop ;a| rts|own fcb 5|shared fcb 7|upto';
    const client = await new TestClient(
      program(`start${move('from', 'upto')}| jmp $6000|${MOVE}|${routine}`),
    ).open();
    await client.setLineBreakpoints([{ at: ';a', condition: 'byte(own) == 6 && byte(shared) == 8' }]);
    expect(await client.go('configurationDone')).toBe('nop ;a');
    expect(await client.variables('Program')).toMatchObject({
      own: expect.stringMatching(/^\$06/),
      shared: expect.stringMatching(/^\$08/),
    });
    expect(await client.evaluate('own')).toMatch(/^\$60/);
  });

  test('is known line by line where it is unrolled', async () => {
    const same = ' inca|'.repeat(300);
    const client = new TestClient(
      program(`start${move('from', 'upto')}| jmp $6080|${MOVE}|from clra|${same} inca ;a|${same} rts|upto`),
    );
    expect(await stops(client, [';a'], {}, where(client))).toEqual(['inca ;a 612d']);
  });

  test('keeps its assertions', async () => {
    const routine = ROUTINE.replace(';a', '; assert b == 9');
    const client = await new TestClient(
      program(`start${move('from', 'upto')}| jmp $6000|${MOVE}|${routine}`),
    ).open();
    expect((await client.untilStopped('configurationDone')).text).toMatch(/assert b == 9 is false/);
    expect(await client.number('pc')).toBe(0x6003);
  });

  test('is not made up for generated code that happens to be like a routine', async () => {
    const source = program('start ldd #$5C39| std $6000| jsr $6000| jmp like| nop|like incb ;a| rts| nop');
    const client = new TestClient(source);
    expect(await stops(client, [';a'], {}, where(client))).toEqual([expect.stringMatching(/ 40..$/)]);
  });
});

test('a ROM that has been copied to RAM keeps its source, and steps stay out of it', async () => {
  const source = program(
    'start orcc #$50| ldx #$8000|copy sta $FFDE| ldd ,x| sta $FFDF| std ,x++| cmpx #$C000| blo copy| lda #65| jsr [$A002]| nop| jsr [$A002]| rts',
  );
  const client = await new TestClient(source).runTo('jsr', { machine: 'coco2' });
  expect(await client.go('stepIn')).toBe('nop');
  await client.go('next');
  await client.untilStopped('stepIn', { targetId: 1 });
  expect((await client.frames())[0]).toMatchObject({
    source: { origin: 'built-in firmware' },
    presentationHint: 'subtle',
  });
  expect(await client.go('stepOut')).toBe('rts');
  expect((await client.untilStopped('continue')).reason).toBe('returned');
});

describe('memory that no longer holds what a line assembled to', () => {
  test.each([
    ['an operand', 'lda #2| sta spot+1', 'ldb #$02'],
    ['an opcode', 'lda #$CB| sta spot', 'addb #$01'],
  ])('keeps the line where %s is changed, and says what is there', async (_, change, now) => {
    const client = await new TestClient(program(`start ${change}|spot ldb #1| nop| rts`)).runTo('spot ldb');
    expect([await client.stoppedLine(), (await client.frames())[0].name]).toEqual([
      'spot ldb #1',
      `spot (now ${now})`,
    ]);
    expect(client.output()).toContain(
      `Memory no longer holds what main.asm:4 assembled to: $4005 has ${now}.`,
    );
    expect((await client.request('wyvern/inlineValues', { frameId: 1 })).values).toContainEqual({
      line: 4,
      text: expect.stringContaining(`now ${now}, B =`),
    });
  });

  test('keeps the breakpoint of a hook among variables', async () => {
    const source = program(
      'start lda #$7E| sta hook| ldx #done| stx hook+1| bra hook|done rts| fcb 0| fcb 0| fcb 0|hook rts ;a| fdb 0',
    );
    expect(await stops(new TestClient(source), [';a'])).toEqual(['hook rts ;a']);
  });

  test('is disassembled where the code around it has gone too, and its breakpoint is passed', async () => {
    const source = program(
      'start ldd #$4C4C| std old| std old+2| lda #$39| sta old+4| jmp old| org $5000|old clrb ;a| decb| decb| decb| rts',
    );
    expect(await stops(new TestClient(source), [';a'])).toEqual([]);
    const client = await new TestClient(source).runTo('jmp');
    await client.go('stepIn');
    const [{ name, source: shown }] = await client.frames();
    expect(name).toBe('$5000 (in place of main.asm:9)');
    expect((await client.request('source', { sourceReference: shown.sourceReference })).content).toMatch(
      /^ +inca/,
    );
  });
});
