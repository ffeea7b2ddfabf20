import { expect, test } from 'vitest';
import { Colour } from '../../src/chips/mc6847/modes';
import { VideoRig } from '../support/video-rig';

const BASE = 0x600;
/** Goes through every semigraphics byte, and differs from one row to the next. */
const blocksAt = (address) => 0x80 | ((address + 7 * (address >> 7)) & 0x7f);

function picture(linesPerRow, colourAt) {
  return Array.from({ length: 192 }, (_, y) =>
    Array.from({ length: 256 }, (_, x) => {
      const byte = blocksAt(BASE + 32 * Math.floor(y / linesPerRow) + (x >> 3));
      return colourAt(byte, y % 12, x & 4 ? 0 : 1);
    }),
  );
}

test.each([
  [4, 0, 12],
  [8, 2, 3],
  [12, 4, 2],
  [24, 6, 1],
])('semigraphics %i is text with SAM mode %i, in either colour set', (_, v, linesPerRow) => {
  const expected = picture(linesPerRow, (byte, row, left) =>
    (byte >> (row < 6 ? 2 + left : left)) & 1 ? (byte >> 4) & 7 : Colour.Black,
  );
  for (const vdg of [0, 8]) expect(new VideoRig().set(v, vdg).rows(blocksAt)).toEqual(expected);
});

test.each([
  [0x10, [Colour.Blue, Colour.Red]],
  [0x18, [Colour.Magenta, Colour.Orange]],
])('semigraphics 6 with %i in the VDG', (vdg, colours) => {
  const expected = picture(12, (byte, row, left) =>
    (byte >> (4 - 2 * (row >> 2) + left)) & 1 ? colours[(byte >> 6) & 1] : Colour.Black,
  );
  expect(new VideoRig().set(0, vdg).rows(blocksAt)).toEqual(expected);
});

test.each([
  [0, 0x20, Colour.DarkGreen],
  [0, 0x60, Colour.Green],
  [8, 0x20, Colour.DarkOrange],
  [8, 0x60, Colour.BrightOrange],
])('with %i in the VDG, a screen of code %i is colour %i in a black border', (vdg, space, colour) => {
  const { pixels, width, height, active } = new VideoRig().set(0, vdg).draw(() => space);
  const count = (wanted) => pixels.filter((pixel) => pixel === wanted).length;
  expect([count(colour), count(Colour.Black)]).toEqual([256 * 192, width * height - 256 * 192]);
  expect(pixels.indexOf(colour)).toBe(active.y * width + active.x);
});
