import { expect, test } from 'vitest';
import { Colour } from '../../src/chips/mc6847/modes';
import { example } from '../support/example';

/** The lines on which the border changes colour, with the colour. */
function splits({ pixels, width, active }) {
  const border = (y, x = 0) => pixels[(active.y + y) * width + x];
  const lines = Array.from({ length: active.height }, (_, y) => y);
  expect(lines.filter((y) => border(y, 4) !== border(y, width - 1))).toEqual([]);
  return lines.filter((y) => border(y, 4) !== border(y - 1, 4)).map((y) => [y, border(y, 4)]);
}

test.each([
  ['dragon32', 'pal'],
  ['dragon64', 'pal'],
  ['coco2', 'ntsc'],
])('on a %s (%s) the splits are whole lines, and only the horizon moves', (machine, tv) => {
  const demo = example('raster', { machine, tv }).runTo('split');
  for (let frame = 0; frame < 12; frame++) {
    expect(splits(demo.runFrames(1).vdg.lastFrame())).toEqual([
      [12, Colour.Buff],
      [96 + (frame >> 2), Colour.Green],
      [180, Colour.Black],
    ]);
  }
});
