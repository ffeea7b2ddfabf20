import { describe, expect, test } from 'vitest';
import { TestMachine } from '../support/test-machine';

const ENTRIES = {
  dragon32: {
    RANDOM: 0x978e,
    BEEP: 0xbaa0,
    OFF: 0xbac3,
    ON: 0xbac5,
    AUDIO: 0xbaec,
    ARG: 0x8b2d,
    RESULT: 0x8c37,
  },
  coco2: {
    RANDOM: 0xbf3b,
    BEEP: 0xa951,
    OFF: 0xa974,
    ON: 0xa976,
    AUDIO: 0xa99d,
    ARG: 0xb3ed,
    RESULT: 0xb4f4,
  },
};

describe.each(['dragon32', 'coco2'])('%s', (machine) => {
  const boot = (source) =>
    new TestMachine(` lda #$70\n tfr a,dp\n${source}`, { machine, defines: ENTRIES[machine] });
  const run = (source) => boot(source).runToReturn();

  test('random bytes take nearly every value, even from a seed of zero', () => {
    const dragon = run(` ldx #0\n stx $116\n stx $118\n ldx #$5000
next jsr RANDOM\n lda $116\n sta ,x+\n cmpx #$5800\n bne next\n rts`);
    expect(new Set(dragon.bytes(0x5000, 0x800)).size).toBeGreaterThan(250);
  });

  test('a beep of pitch 89 is middle C, for four frames a unit', () => {
    // The tape recorder takes down the wave.
    const dragon = run(' lda #$3C\n sta $FF21\n lda #89\n sta >$8C\n ldb #5\n jmp BEEP');
    const edges = dragon.machine.peripherals.tape.recording;
    expect((edges.length - 1) / 2 / (edges.at(-1) - edges[0]) / 261.6).toBeCloseTo(1, 1);
    expect(dragon.machine.frames - dragon.launch.start.frames).toBe(20);
  });

  test.each([
    [' jmp ON', [0, 0, 8]],
    [' jsr ON\n jmp OFF', [0, 0, 0]],
    [' jmp AUDIO', [8, 0, 8]],
  ])('%j sets the selector and the sound switch', (source, lines) => {
    const dragon = run(source);
    expect([0xff01, 0xff03, 0xff23].map((at) => dragon.machine.peek(at) & 8)).toEqual(lines);
  });

  test.each([
    [0, [0, 0, 0, 0, 0, 0]],
    [1, [0x81, 0x80, 0, 0, 0, 0]],
    [-300, [0x89, 0x96, 0, 0, 0, 0xff]],
    [32767, [0x8f, 0xff, 0xfe, 0, 0, 0]],
    [-32768, [0x90, 0x80, 0, 0, 0, 0xff]],
  ])('%i goes to the floating accumulator and back', (value, bytes) => {
    const dragon = run(` ldd #${value}\n jsr RESULT\n ldd #7\n jmp ARG`);
    expect([dragon.bytes(0x4f, 6), dragon.cpu.d]).toEqual([bytes, value & 0xffff]);
  });

  test('the output hook can watch, or take over by dropping its return address', () => {
    const source = (ending) => ` ldx #hook\n stx $168\n lda #$7E\n sta $167\n lda #'A\n jsr [$A002]\n rts
hook sta $5000\n${ending}\n rts`;
    const outcome = (dragon) => [dragon.text(), ...dragon.bytes(0x5000, 1)];
    expect(outcome(run(source('')))).toEqual(['A', 0x41]);
    expect(outcome(run(source(' leas 2,s')))).toEqual(['', 0x41]);
  });

  test('the last key is kept', () => {
    expect(boot('poll jsr [$A000]\n beq poll\n rts').type('K').runToReturn().bytes(0x87, 1)).toEqual([0x4b]);
  });
});

test('programs can tell the families apart', () => {
  const [dragon, coco] = ['dragon32', 'coco2'].map((machine) => new TestMachine(' rts', { machine }));
  expect([dragon.word(0xa000) & 0x2000, coco.word(0xa000) & 0x2000]).toEqual([0, 0x2000]);
  expect([dragon.word(0xb4b3) === 0x2843, coco.word(0xb4b3) === 0x2843]).toEqual([true, false]);
});

test("the Dragon's jump table leads to the direct entries", () => {
  const dragon = new TestMachine(' rts');
  expect(Array.from({ length: 14 }, (_, slot) => dragon.word(0x8001 + 3 * slot))).toEqual([
    0xbb40, 0xbb88, 0xbbe5, 0xbbb5, 0xbcab, 0xbd1a, 0xbd52, 0xbdcf, 0xbddc, 0xbe68, 0xbe12, 0xbde7, 0xbdad,
    0xbda5,
  ]);
});

test("a Dragon 32's serial entries do nothing", () => {
  const dragon = new TestMachine(' ldd #$1234\n jsr $802A\n jsr $802D\n jmp $8030').runToReturn();
  expect(dragon.cpu.d).toBe(0x1234);
});

test('a Dragon 64 drives its ROM select and its serial port', () => {
  const source = ' ldy #back\n jmp $8000\nback jsr $802D\n ldb #14\n jmp $8030';
  const dragon = new TestMachine(source, { machine: 'dragon64' }).runToReturn();
  const { pia1 } = dragon.machine.mainboard;
  expect([dragon.word(0x8001), pia1.b.direction, pia1.b.drivenHigh]).toEqual([0xbb3c, 0xfc, 0x04]);
  expect(dragon.machine.peek(0xff07)).toBe(14);
});
