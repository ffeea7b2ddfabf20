import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { TestClient } from '../support/test-client';
import { MAIN } from '../support/test-machine';

const program = (...lines) => [' org $4000', ...lines, 'done bra done'].join('\n');
/** A point of the VDG's active area. */
const at = (x, y, view = 'memory') => ({ x: x + 32, y: y + 24, view });
const pixel = async (client, point) => (await client.request('wyvern/pixel', point)).pixel;
const written = async (client, point) =>
  (await client.request('wyvern/pixelWriters', point)).pixel.bytes[0].write;
const last = (client, wanted) => client.screenMessages.findLast(({ kind }) => kind === wanted);
const WAIT = [' ldx #8000', 'wait leax -1,x', ' bne wait'];

/** PMODE 4 at $0400, with the screen's base moved once each field has begun. */
const SPLIT = program(
  ' orcc #$50',
  ' sta $FFC3',
  ' sta $FFC5',
  ' lda #$35',
  ' sta $FF03',
  ' ldy #5',
  'field lda $FF02',
  ' sync',
  ' lda #$F0',
  ' sta $FF22 ; two colours',
  ' sta $FFC7',
  ' ldx #1200',
  'delay leax -1,x',
  ' bne delay',
  ' lda #$E0',
  ' sta $FF22 ; four colours',
  ' sta $FFC6',
  ' leay -1,y',
  ' bne field',
  ' lda $FF02',
  ' sync',
);

describe('a pixel of the VDG', () => {
  test.each([
    ['text', [], at(17, 13), { unit: 'character', column: 2, row: 1 }, '$0422', 0xff],
    ['a block', [' lda #$8F', ' sta $0400'], at(5, 1), { column: 0, row: 0 }, '$0400', 0x04],
    [
      'PMODE 4',
      [' lda #$F0', ' sta $FF22', ' sta $FFC3', ' sta $FFC5'],
      at(11, 2),
      { column: 11, row: 2 },
      '$0441',
      0x10,
    ],
    ['CG1', [' lda #$80', ' sta $FF22', ' sta $FFC1'], at(20, 7), { column: 5, row: 2 }, '$0421', 0x30],
  ])('in %s', async (_, setUp, point, position, address, bits) => {
    const client = await new TestClient(program(...setUp, ...WAIT)).runTo('done');
    for (const view of ['memory', 'beam'])
      expect(await pixel(client, { ...point, view })).toMatchObject({
        ...position,
        bytes: [{ address, bits }],
      });
  });

  test.each([
    ['text', [], { x: 32 + 40, y: 24 + 24, width: 8, height: 12 }],
    ['CG1', [' lda #$80', ' sta $FF22', ' sta $FFC1'], { x: 32 + 32, y: 24 + 27, width: 16, height: 3 }],
  ])('in %s has the cell that its byte fills', async (_, lines, cell) => {
    const client = await new TestClient(program(' nop', ...lines)).runTo('done');
    expect((await pixel(client, at(43, 29))).cell).toEqual(cell);
  });

  test('in the border has only a place on the beam', async () => {
    const client = await new TestClient(program()).runTo();
    expect(await client.request('wyvern/pixel', at(-1, 0))).toEqual({
      beam: { line: 63, cycle: 15 },
      breakpoint: 'beam 63,15',
    });
  });

  test('of a split screen is what the beam fetched, which memory does not tell', async () => {
    const client = await new TestClient(SPLIT).runTo('done');
    const byte = async (point) => (await pixel(client, point)).bytes[0];
    expect(await byte(at(0, 0, 'beam'))).toMatchObject({ address: '$0600', bits: 0x80 });
    expect(await byte(at(0, 190, 'beam'))).toMatchObject({ address: '$1DC0', bits: 0xc0 });
    expect(await byte(at(0, 0))).toMatchObject({ address: '$0400', bits: 0xc0 });
  });

  test('is refused with the reason', async () => {
    const client = await new TestClient(program()).runTo();
    await expect(client.request('wyvern/pixel', { x: 'left', y: 0 })).rejects.toThrow('"x"');
    await expect(client.request('wyvern/pixel', { x: 0, y: 0, display: 'cga' })).rejects.toThrow('has vdg');
  });
});

describe("a pixel's writer", () => {
  test('is found far back, though it left the byte as it was, and can be gone back to', async () => {
    const source = program(
      ' lda #1',
      ' sta $0400',
      ' sta $0400 ; again',
      ' ldx #0',
      'long leax -1,x',
      ' bne long',
    );
    const client = await new TestClient(source).runTo('done');
    const before = await client.number('cycles');
    const write = await written(client, at(0, 0));
    expect(write).toMatchObject({ by: { line: client.lineOf('again') }, value: 1, cycles: 7, framesAgo: 29 });
    expect(await written(client, at(8, 0))).toBeUndefined();
    expect(await client.number('cycles')).toBe(before);
    expect(await client.go('wyvern/goToCycle', { cycles: write.cycles })).toBe('sta $0400 ; again');
  });

  test('is the last instruction for memory, and an earlier one for what the beam drew', async () => {
    const client = await new TestClient(program(' inc $0400', ...WAIT, ' clr $0400')).runTo('done');
    expect((await written(client, at(0, 0))).by.line).toBe(client.lineOf('clr'));
    expect((await written(client, at(0, 0, 'beam'))).by.line).toBe(client.lineOf('inc'));
  });

  test("in the firmware comes with the program's call", async () => {
    const client = await new TestClient(program(" lda #'A", ' jsr [$A002]')).runTo('done');
    expect(await written(client, at(0, 0))).toMatchObject({
      by: { source: { origin: 'built-in firmware' } },
      caller: { line: client.lineOf('jsr') },
    });
  });
});

const INCLUDES = Object.fromEntries(
  readdirSync('include').map((name) => [`/project/${name}`, readFileSync(`include/${name}`, 'utf8')]),
);

describe.each([
  ['text80', 'dtda'],
  ['tandy1000', 'tandy1000'],
  ['dgd1v', 'dgd1v'],
  ['dragon-plus', 'dragon-plus'],
  ['wordpak2', 'wordpak2'],
  ['wordpak-rs', 'wordpak-rs'],
])('the example %s', (name, display) => {
  test('leads from a pixel to a write of its byte, which a breakpoint catches too', async () => {
    const client = await new TestClient({
      ...INCLUDES,
      [MAIN]: readFileSync(`examples/${name}.asm`, 'utf8'),
    }).runTo();
    await client.request('setFunctionBreakpoints', {
      breakpoints: [{ name: 'beam 0', hitCondition: '100' }],
    });
    await client.untilStopped('continue');
    const point = { display, x: 200, y: 100 };
    const [byte] = (await client.request('wyvern/pixelWriters', point)).pixel.bytes;
    expect((await pixel(client, { ...point, view: 'beam' })).bytes[0].address).toBe(byte.address);
    const memoryReference = byte.address.replace('$', '0x');
    expect(atob((await client.request('readMemory', { memoryReference, count: 1 })).data).charCodeAt(0)).toBe(
      byte.value,
    );
    expect(byte.write.value).toBe(byte.value);

    await client.untilStopped('wyvern/goToCycle', { cycles: byte.write.cycles });
    await client.request('setFunctionBreakpoints', { breakpoints: [{ name: `write ${byte.address}` }] });
    expect((await client.untilStopped('continue')).text).toContain(`:${byte.write.by.line}`);
    expect((await client.number('cycles')) - byte.write.cycles).toBeLessThan(20);
  });
});

describe('marks', () => {
  test('give each write of the last frame its place and its line', async () => {
    const client = await new TestClient(SPLIT).runTo('done');
    const { marks, scan } = await client.request('wyvern/frameMarks');
    expect(marks.map(({ text }) => text)).toEqual([
      'PIA1 PB = $F0',
      'SAM F0 set ($FFC7)',
      'PIA1 PB = $E0',
      'SAM F0 cleared ($FFC6)',
    ]);
    expect(marks[2].by.line).toBe(client.lineOf('four colours'));
    expect(marks[0].y - scan.area.y).toBe(255);
    await client.untilStopped('wyvern/goToCycle', { cycles: marks[2].cycles });
    expect(marks[2].y - scan.area.y).toBe(await client.number('beam.line'));
    expect((marks[2].x - scan.area.x) >> 3).toBe(await client.number('beam.cycle'));
  });

  test("show interrupts and a CRTC's writes", async () => {
    const source = program(' andcc #$EF', ' lda #14', ' sta $FF84', ...WAIT, ' sta $FF85');
    const client = await new TestClient(source).runTo('done', { boards: ['dtda'] });
    const { marks } = await client.request('wyvern/frameMarks');
    expect(marks.map(({ text }) => text)).toEqual(['IRQ', 'dtda CRTC R14 = $0E']);
    expect(marks[0].by).toMatchObject({ label: 'frame_interrupt', source: { origin: 'built-in firmware' } });
  });
});

describe('the screen', () => {
  test('shows the beam part of the way down, after a step of a line', async () => {
    const client = await new TestClient(program(...WAIT, ' com $0400')).runTo('done');
    const send = (message) => {
      client.fromScreen(message);
      client.fromScreen({ kind: 'shown', display: 'vdg' });
      return last(client, 'frame');
    };
    const memory = send({ kind: 'watch', displays: ['vdg'] });
    const beam = send({ kind: 'view', view: 'beam' });
    expect(memory.scan).toBeUndefined();
    expect(beam.picture.pixels).not.toEqual(memory.picture.pixels);
    const stopped = client.waitForEvent('stopped');
    send({ kind: 'advanceLine' });
    await stopped;
    expect(send({ kind: 'view', view: 'beam' }).scan.beam.y).toBe(beam.scan.beam.y + 1);
  });

  test('scrubs at once, tells the client when it rests, and comes back to the present', async () => {
    const client = await new TestClient(program(...WAIT)).runTo('done');
    const [present, { first, now }] = [await client.number('cycles'), last(client, 'timeline')];
    const stops = client.bodies('stopped').length;
    const stopped = client.waitForEvent('stopped');
    for (const frame of [first, first + 2, first + 1]) client.fromScreen({ kind: 'scrub', frame });
    expect(last(client, 'timeline')).toMatchObject({ now: first + 1, last: now, inPast: true });
    await stopped;
    expect(await client.number('beam.line')).toBe(255);
    expect(client.bodies('stopped')).toHaveLength(stops + 1);
    client.fromScreen({ kind: 'scrub', frame: 'present' });
    expect(await client.number('cycles')).toBe(present);
  });
});
