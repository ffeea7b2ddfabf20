import { describe, expect, test } from 'vitest';
import { KEYS } from '../../src/machine/keyboard/keys';
import { TestMachine } from '../support/test-machine';

/** By the bit written to $FF02. */
const COLUMNS = [
  '@ H P X 0 8 ENTER',
  'A I Q Y 1 9 CLEAR',
  'B J R Z 2 : BREAK',
  'C K S UP 3 ;',
  'D L T DOWN 4 ,',
  'E M U LEFT 5 -',
  'F N V RIGHT 6 .',
  'G O W SPACE 7 / SHIFT',
].map((keys) => keys.split(' '));

const SCAN = `
scan    ldx #reads
        ldb #$FE
column  stb $FF02
        lda $FF00
        ora #$80
        sta ,x+
        orcc #1
        rolb
        bcs column
        bra scan
reads   rmb 8`;

test('the table has every key', () => {
  expect(COLUMNS.flat().sort()).toEqual([...KEYS].sort());
});

describe.each([
  ['coco2', [0, 1, 2, 3, 4, 5, 6]],
  ['dragon32', [2, 3, 4, 5, 0, 1, 6]],
  ['dragon64', [2, 3, 4, 5, 0, 1, 6]],
])('%s', (machine, bitsRead) => {
  test.each(COLUMNS.map((keys, column) => [column, keys]))('column %i has %j', (column, keys) => {
    const scanner = new TestMachine(SCAN, { machine });
    keys.forEach((key, place) => {
      const expected = new Array(8).fill(0xff).with(column, 0xff ^ (1 << bitsRead[place]));
      expect(scanner.hold(key).runFrames(5).bytes('reads', 8), key).toEqual(expected);
    });
  });

  test.each([
    ['right', 0xfe],
    ['left', 0xfd],
  ])('the %s fire button reads in every column', (side, read) => {
    const scanner = new TestMachine(SCAN, { machine });
    scanner.machine.input({ kind: 'joystick', side, x: 0, y: 0, fire: true });
    expect(scanner.runFrames(2).bytes('reads', 8)).toEqual(new Array(8).fill(read));
  });
});
