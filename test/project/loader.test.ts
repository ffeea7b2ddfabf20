import { describe, expect, test } from 'vitest';
import { launchSource, TestMachine } from '../support/test-machine';

const startOf = (source, settings) => launchSource(source, settings).machine.cpu.pc;

describe('the entry point', () => {
  test.each([
    ['a label', { entry: 'second' }, ''],
    ['an address', { entry: '$4001' }, ''],
    ['a number', { entry: 0x4001 }, ''],
    ['the source comment', {}, '; wyvern: entry=second\n'],
  ])('can be set by %s', (_, settings, comment) => {
    expect(startOf(`${comment}first nop\nsecond rts\n end first`, settings)).toBe(0x4001);
  });

  test('must exist', () => {
    expect(() => startOf(' rts', { entry: 'nowhere' })).toThrow(/"nowhere" is not/);
    expect(() => startOf(' rts', { entry: '$10000' })).toThrow(/not between/);
  });

  test('is settled by a label when the first byte is data', () => {
    expect(startOf(' fdb 1\nStart rts')).toBe(0x4002);
    expect(() => startOf(' fdb 1\nplay rts')).toThrow(/no evident entry point.*\$4000.*--entry/);
    expect(() => startOf(' fdb 1\nGameStart rts')).toThrow(/perhaps GameStart/);
  });

  test('is not a picture that loads on the text screen', () => {
    expect(startOf(' org $400\n fcc /HI/\n org $3000\n rts')).toBe(0x3000);
  });

  test.each([
    ['the close hook, over END', ' org $176\n jmp game\n end other'],
    ['another hook', ' org $167\n jmp game'],
    ['the stack', ' org $7F20\n fdb game,game,game,game,game,game,game,game,game,game,game'],
  ])('can come through %s', (_, planted) => {
    expect(new TestMachine(`other rts\ngame ldb #42\n rts\n${planted}`).runToReturn().cpu.b).toBe(42);
  });

  test('is END when the program only installs a hook', () => {
    expect(startOf('filter rts\nsetup rts\n org $167\n jmp filter\n end setup')).toBe(0x4001);
  });
});

describe('the stack', () => {
  test.each([
    ['reserved bytes', ' rts\n org $7000\n rmb $1000', 0x7000],
    ['the graphics pages', ' org $2A00\n rts\n rmb $55FF', 0x0400],
  ])('keeps out of %s', (_, source, top) => {
    const dragon = new TestMachine(source).runToReturn();
    expect([dragon.cpu.s, dragon.word(0x21)]).toEqual([top, top]);
  });

  test('is said to have no room', () => {
    expect(launchSource(' org $200\n rts\n rmb $7DFF').warnings).toEqual([expect.stringMatching(/no room/)]);
  });
});

describe('above $8000', () => {
  test('a Dragon 32 is told which machines would do', () => {
    expect(() => launchSource(' rts\n org $9000\n fcb 1')).toThrow(/\$9000.*dragon64 or coco2/);
    expect(launchSource(' rts\n org $9000\n rmb 1').warnings).toEqual([
      expect.stringMatching(/\$9000.*dragon64/),
    ]);
  });

  test('no machine has RAM in the last page', () => {
    expect(() => launchSource(' rts\n org $FFFE\n fdb 1', { machine: 'coco2' })).toThrow(/system ROM/);
  });

  test.each(['dragon64', 'coco2'])('a %s loads behind the ROM', (machine) => {
    const source = ' orcc #$50\n lda $9F00\n sta $FFDF\n ldb $9F00\n sta $FFDE\n rts\n org $9F00\n fcb 42';
    expect(new TestMachine(source, { machine }).runToReturn().cpu.d).toBe(42);
  });

  test('a program that starts there can still call the ROM', () => {
    const dragon = new TestMachine(" org $E000\n lda #'A\n jmp [$A002]", { machine: 'coco2' });
    expect(dragon.runToReturn().text()).toBe('A');
  });
});

test("a program at address 0 runs, safe from the ROM's interrupt handler", () => {
  const dragon = new TestMachine(
    ' org 0\n ldx #9000\nwait leax -1,x\n bne wait\n rts\ntable fill $7E,$100\n fill 1,$100',
  );
  const before = dragon.bytes('table', 0x200);
  expect(dragon.runToReturn().bytes('table', 0x200)).toEqual(before);
  expect(dragon.launch.warnings).toEqual([expect.stringMatching(/interrupts masked/)]);
});
