import { expect, test } from 'vitest';
import { Colour } from '../../src/chips/mc6847/modes';
import { drawBytes, PIXEL_FORMATS } from '../../webview/memory/pixel-formats';

const format = (name) => PIXEL_FORMATS.find((each) => each.name.startsWith(name));
const draw = (name, bytes, layout = {}) =>
  drawBytes(Uint8Array.from(bytes), format(name), { start: 0, width: 1, height: 9, colourSet: 0, ...layout });

test('a byte becomes the pixels that its mode makes of it', () => {
  expect([...draw('CG6', [0x1b]).pixels]).toEqual([Colour.Green, Colour.Yellow, Colour.Blue, Colour.Red]);
  expect([...draw('RG6', [0, 0x80], { start: 1, colourSet: 1 }).pixels]).toEqual([
    Colour.Buff,
    ...Array(7).fill(Colour.Black),
  ]);
  expect([...draw('4 bits', [0x1e, 0x23]).pixels]).toEqual([1, 14, 2, 3]);
});

test('SG24 shows the top half of a character on six rows, and then the bottom half', () => {
  const { pixels } = draw('SG24', Array(9).fill(0xb8));
  expect([pixels[5 * 8], pixels[6 * 8]]).toEqual([Colour.Red, Colour.Black]);
});

test('every VDG mode starts as a whole screen', () => {
  for (const { across, down, width, height, aspect } of PIXEL_FORMATS.filter(
    ({ name }) => !name.includes('a pixel'),
  ))
    expect((width * across * aspect) / (height * down)).toBeCloseTo(256 / 192);
});
