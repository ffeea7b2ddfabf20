import { describe, expect, test } from 'vitest';
import { BOARD_TYPES, createBoards } from '../../src/boards/catalogue';
import { plainColour } from '../../src/chips/plain-colour';
import * as dtda from './dtda-rig';
import * as tandy from './tandy1000-rig';
import { textBoard } from './text-board-rig';

const fitted = (spec) => createBoards([spec], { ticks: () => 0, ticksPerSecond: 1, remap() {} })[0];

/** The sentence, once it has been checked against the picture. */
function why(board) {
  const sentence = board.whyBlank();
  if (sentence) expect(plainColour(board.display.still())).toBeDefined();
  return sentence;
}

test.each(BOARD_TYPES.map(({ name }) => name))('an untouched %s names an address, and the VDG', (name) => {
  expect(why(fitted(name))).toMatch(/\$[0-9A-F]{4}.*VDG/);
});

test('the ports are named where they have been moved to', () => {
  expect(why(fitted('dtda:io=FF90'))).toContain('$FF94 and $FF95');
});

describe('the DTDA', () => {
  test.each([
    ['R1 is 0', ({ setRegister }) => setRegister(1, 0)],
    ['R6 is 0', ({ setRegister }) => setRegister(6, 0)],
    ['bit 3 of the mode register, $FF88', ({ board }) => board.write(dtda.MODE, 0x21)],
    ['empty: write characters to $FF82', ({ store }) => store(0, 0, 0)],
    ['only spaces', ({ store }) => store(0, 0x20, 7)],
    ['attribute', ({ store }) => store(0, 0x41, 0x08)],
    ['R12 and R13', ({ setRegister }) => setRegister(13, 1)],
    ['R9', ({ setRegister }) => setRegister(9, 0)],
  ])('says "%s"', (cause, spoil) => {
    const rig = dtda.rig(dtda.MONOCHROME);
    rig.store(0, 0x41, 7);
    expect(why(rig.board)).toBeUndefined();
    spoil(rig);
    expect(why(rig.board)).toContain(cause);
  });

  test('has nothing to say between the blinks of a cursor', () => {
    const { board, display, setRegister, wait } = dtda.rig(dtda.MONOCHROME);
    setRegister(10, 0x0b);
    wait(8 * dtda.FRAME);
    expect([plainColour(display.still()), why(board)]).toEqual([0, undefined]);
  });

  test('has nothing to say of a screen that is cleared to blue', () => {
    const { board, display, store } = dtda.rig(dtda.COLOUR);
    for (let cell = 0; cell < 2000; cell++) store(2 * cell, 0x20, 0x17);
    expect([plainColour(display.still()), why(board)]).toEqual([0x0000aa, undefined]);
  });
});

describe('the Tandy 1000', () => {
  const [TEXT, COLOURS, TWO] = ['80×25 text', '320×200, 16 colours', '640×200, 2 colours'];
  const blackPalette = ({ setArray }) => [...Array(16).keys()].forEach((entry) => setArray(0x10 + entry, 0));

  test.each([
    [TEXT, '$FFA8', ({ board }) => board.write(tandy.MODE, 0x21)],
    [TEXT, 'left at $14', ({ board }) => board.write(tandy.STATUS, 0x14)],
    [TEXT, 'mask is 0', ({ setArray }) => setArray(1, 0)],
    [TEXT, 'Every palette entry', blackPalette],
    [TEXT, 'entries in use', ({ setArray }) => setArray(0x17, 0)],
    [TEXT, 'attribute', ({ store }) => store(1, 0)],
    [TEXT, 'Page 3', ({ board }) => board.write(tandy.PAGES, 3)],
    [COLOURS, 'empty: write pixels to $FFA2', ({ store }) => store(0, 0, 0)],
    [COLOURS, 'entries in use', ({ setArray }) => [0x11, 0x14, 0x17].forEach((entry) => setArray(entry, 0))],
    [COLOURS, 'R12 and R13', ({ setCrtc }) => setCrtc(13, 1)],
    [TWO, '$FFA9', ({ board }) => board.write(tandy.COLOUR, 0)],
  ])('in %s says "%s"', (mode, cause, spoil) => {
    const rig = tandy.rig(mode);
    rig.board.write(tandy.COLOUR, 0x0f);
    rig.store(0, 0x41, 7);
    expect(why(rig.board)).toBeUndefined();
    spoil(rig);
    expect(why(rig.board)).toContain(cause);
  });
});

test.each([
  ['dragon-plus', 'bit 0 of $FFE2'],
  ['wordpak2', '$FF9B'],
  ['wordpak-rs', '$FF79'],
])('an empty %s says how its RAM is reached', (name, way) => {
  const { board, video } = textBoard(name);
  expect(why(board)).toContain(way);
  video[0] = 0x41;
  expect(why(board)).toBeUndefined();
});

test("the Dragon Plus's skew can turn DE off", () => {
  const { board, video, setRegister } = textBoard('dragon-plus');
  video[0] = 0x41;
  setRegister(8, 0x30);
  expect(why(board)).toContain('R8');
});

test.each([
  ['s1=blue+red+green-hi+green-lo', 0, 'S1'],
  ['map2=high', undefined, 'write 2 to its latch, $FFB0'],
  ['map1=off', undefined, 'never answers'],
  ['base=8000', undefined, 'from $8000'],
  ['', 40, 'first 40 bytes'],
])('the DGD-1V with "%s" and byte %s lit says "%s"', (options, offset, cause) => {
  const board = fitted(`dgd1v:${options}`);
  if (offset !== undefined) board.memories[0].bytes[offset] = 0xff;
  expect(why(board)).toContain(cause);
});
