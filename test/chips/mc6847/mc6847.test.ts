import { expect, test } from 'vitest';
import { Mc6847 } from '../../../src/chips/mc6847/mc6847';
import { Colour, Pin } from '../../../src/chips/mc6847/modes';
import { ACTIVE_AREA, FieldLine, LineTick, PICTURE_WIDTH } from '../../../src/chips/mc6847/timing';

const CG6 = Pin.Graphics | Pin.Gm2 | Pin.Gm1;
const RG6 = CG6 | Pin.Gm0;
const LETTERS = 'GYBRWCMO.gor';

/** A VDG at the start of an active line, with one byte in all of its memory. */
function rig(pins, byte, row = 0) {
  const data = { memory: new Uint8Array(64).fill(byte), fetches: 0 };
  const vdg = new Mc6847({
    memory: data.memory,
    get run() {
      return 16 - (data.fetches % 16);
    },
    stuckHigh: () => 0,
    take: (count) => (data.fetches += count) - count,
  });
  vdg.setPins(pins);
  for (let line = 0; line <= row; line++) vdg.startLine(FieldLine.Active + line);
  const finish = (from, length) => {
    vdg.advance(LineTick.End);
    const start = (ACTIVE_AREA.y + row) * PICTURE_WIDTH + ACTIVE_AREA.x + from;
    return [...vdg.pixels.subarray(start, start + length)].map((colour) => LETTERS[colour]).join('');
  };
  return { vdg, data, finish };
}

test.each([
  ['CG6', CG6, 0x1b, 0, 'GGYYBBRR'],
  ['CG6, colour set 1', CG6 | Pin.Css, 0x1b, 0, 'WWCCMMOO'],
  ['CG1', Pin.Graphics, 0x1b, 0, 'GGGGYYYYBBBBRRRR'],
  ['RG6', RG6, 0xa1, 0, 'GgGggggG'],
  ['RG1, colour set 1', Pin.Graphics | Pin.Gm0 | Pin.Css, 0x81, 0, 'WW............WW'],
  ['the bar of an A', 0, 0x01, 7, 'ggGGGGGg'],
  ['the same, inverse and orange', Pin.Css, 0x41, 7, 'rrooooor'],
  ['semigraphics 4, top', 0, 0xb9, 5, 'RRRR....'],
  ['semigraphics 4, bottom', 0, 0xb9, 6, '....RRRR'],
  ['semigraphics 6, middle', Pin.Gm0, 0xa4, 4, '....BBBB'],
  ['external text, which is stripes', Pin.Gm0, 0x15, 0, 'gggGgGgG'],
])('%s', (_, pins, byte, row, expected) => {
  expect(rig(pins, byte, row).finish(0, expected.length)).toBe(expected);
});

test.each([
  [0, Colour.Black],
  [CG6, Colour.Green],
  [CG6 | Pin.Css, Colour.Buff],
])('with pins %i the border is colour %i', (pins, colour) => {
  expect(rig(pins, 0xff).finish(-1, 1)).toBe(LETTERS[colour]);
});

test.each([
  [0, 42],
  [RG6, 42],
  [Pin.Graphics, 22],
])('with pins %i it makes %i fetches, drawing or not', (pins, fetches) => {
  for (const drawing of [true, false]) {
    const { vdg, data } = rig(pins, 0);
    vdg.drawing = drawing;
    vdg.advance(LineTick.End);
    expect(data.fetches).toBe(fetches);
  }
});

test('a line is the same drawn whole as drawn a few ticks at a time, in every mode', () => {
  for (let pins = 0; pins < 32; pins++) {
    const [whole, pieces] = [rig(pins, 0, 5), rig(pins, 0, 5)];
    for (const { data } of [whole, pieces])
      data.memory.forEach((_, at) => (data.memory[at] = 37 * at + pins));
    for (let tick = 0; tick < LineTick.End; tick += 5 + 7 * pins) pieces.vdg.advance(tick);
    expect(pieces.finish(-ACTIVE_AREA.x, PICTURE_WIDTH)).toBe(whole.finish(-ACTIVE_AREA.x, PICTURE_WIDTH));
    expect(pieces.data.fetches).toBe(whole.data.fetches);
  }
});

test('a byte that has been fetched shows, though memory changes before the beam gets there', () => {
  const { vdg, data, finish } = rig(CG6, 0x55);
  vdg.advance(LineTick.FirstFetch);
  data.memory.fill(0xff);
  expect(finish(0, 16)).toBe('YYYYYYYYRRRRRRRR');
});

test('CSS is latched at the next byte and shows from the one after', () => {
  const { vdg, finish } = rig(CG6, 0x55);
  vdg.advance(LineTick.FirstPixel + 2);
  vdg.setPins(CG6 | Pin.Css);
  expect(finish(0, 24)).toBe('YYYYYYYYYYYYYYYYCCCCCCCC');
});

test('a change of mode shows within the byte', () => {
  const { vdg, finish } = rig(CG6, 0x55);
  vdg.advance(LineTick.FirstPixel + 2);
  vdg.setPins(RG6);
  expect(finish(0, 10)).toBe('YYgGgGgGgG');
});

test.each([
  ['a wide mode keeps its two bits for four pixels', Pin.Graphics, Pin.Graphics | Pin.Gm0, 0x55, 'YYYYggGG'],
  ['text shows the rest of a graphics byte as dots', CG6, 0, 0x55, 'YYgGgGgG'],
  ['graphics show the rest of a glyph', 0, CG6, 0x01, 'ggRRRRBB'],
  ['INT/EXT waits for the next fetch', 0, Pin.Gm0, 0x01, 'ggGGGGGg'],
])('within a byte, %s', (_, before, after, byte, expected) => {
  const { vdg, finish } = rig(before, byte, 7);
  vdg.advance(LineTick.FirstPixel + 2);
  vdg.setPins(after);
  expect(finish(0, 8)).toBe(expected);
});

test('the border changes at the next pixel', () => {
  const { vdg, finish } = rig(CG6, 0x55);
  vdg.advance(LineTick.FirstPixel - 14);
  vdg.setPins(0);
  expect(finish(-9, 4)).toBe('GG..');
});
