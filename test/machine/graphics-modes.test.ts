import { describe, expect, test } from 'vitest';
import { Colour } from '../../src/chips/mc6847/modes';
import { VideoRig } from '../support/video-rig';

const { Green, Yellow, Blue, Red, Buff, Cyan, Magenta, Orange, Black, DarkGreen } = Colour;
const BASE = 0x600;
const VDG_VALUES = { wide: [0x80, 0x90, 0xb0, 0xd0], narrow: [0xa0, 0xc0, 0xe0, 0xf0] };

/** From Paul Burgin's table: SAM mode, width, bytes a line, increments in turn, lines, bytes in all. */
const CLASSES = [
  [0, 'wide', 16, [32], 16, 512],
  [1, 'wide', 16, [16], 64, 1024],
  [2, 'wide', 16, [32], 64, 2048],
  [3, 'wide', 16, [16], 96, 1536],
  [4, 'wide', 16, [32], 96, 3072],
  [5, 'wide', 16, [16], 192, 3072],
  [7, 'wide', 16, [16], 192, 3072],
  [6, 'wide', 16, [32], 192, 6144],
  [0, 'narrow', 32, [32], 16, 512],
  [1, 'narrow', 32, [16], 192, 3072],
  [2, 'narrow', 32, [32], 64, 2048],
  [3, 'narrow', 32, [16, 32], 192, 4608],
  [4, 'narrow', 32, [32], 96, 3072],
  [5, 'narrow', 32, [48], 192, 9216],
  [7, 'narrow', 32, [48], 192, 9216],
  [6, 'narrow', 32, [32], 192, 6144],
];

/** By the value of a pixel's bits. */
function coloursOf(vdg) {
  if (vdg & 0x10) return vdg & 8 ? [Black, Buff] : [DarkGreen, Green];
  return vdg & 8 ? [Buff, Cyan, Magenta, Orange] : [Green, Yellow, Blue, Red];
}

/** The address of each byte of each line, read off pictures of RAM that holds its own addresses. */
function addressesShown(rig, vdg) {
  const colours = coloursOf(vdg);
  const bits = colours.length / 2;
  // With only the top bit of each byte set, there is one stripe to a byte.
  const [stripes] = rig.rows(() => 0x80);
  const bytesPerLine = stripes.filter(
    (colour, x) => colour !== colours[0] && colour !== stripes[x - 1],
  ).length;
  const bitWidth = 256 / bytesPerLine / 8;
  const byteAt = (row, column) => {
    let byte = 0;
    for (let bit = 0; bit < 8; bit += bits) {
      byte = (byte << bits) | colours.indexOf(row[(8 * column + bit) * bitWidth]);
    }
    return byte;
  };
  const [high, low] = [rig.rows((address) => address >> 8), rig.rows((address) => address)];
  return high.map((row, y) =>
    Array.from({ length: bytesPerLine }, (_, column) => byteAt(row, column) * 256 + byteAt(low[y], column)),
  );
}

const run = (first, length) => Array.from({ length }, (_, offset) => first + offset);

describe.each(CLASSES)('SAM mode %i, %s', (v, width, bytesPerLine, increments, lines, total) => {
  const rig = new VideoRig();
  const values = VDG_VALUES[width].flatMap((vdg) => [vdg, vdg + 8]);

  test.each(values.map((vdg) => [vdg.toString(16), vdg]))('with %s in the VDG', (_, vdg) => {
    const shown = addressesShown(rig.set(v, vdg), vdg);
    expect(shown[0]).toHaveLength(bytesPerLine);

    const starts = [BASE];
    for (let line = 0; line < lines; line++) starts.push(starts[line] + increments[line % increments.length]);
    expect(shown.map(([first]) => first)).toEqual(
      run(0, 192).map((y) => starts[Math.floor((y * lines) / 192)]),
    );

    const rows = [...new Set(shown.map(([first]) => first))];
    const lastIncrement = rows.at(-2) - rows.at(-3);
    expect(rows.at(-1) + (increments.length > 1 ? lastIncrement : rows[1] - rows[0]) - BASE).toBe(total);
    expect(shown.map((line) => line.slice(0, 16))).toEqual(shown.map(([first]) => run(first, 16)));
    expect(rig.draw(() => 0xff).pixels[0]).toBe(vdg & 8 ? Buff : Green);
  });
});

test('a narrow line that is longer than its increment shows its bytes twice, side by side', () => {
  const shown = addressesShown(new VideoRig().set(1, 0xe0), 0xe0);
  expect(shown).toEqual(run(0, 192).map((y) => [...run(BASE + 16 * y, 16), ...run(BASE + 16 * y, 16)]));
});

test.each([
  [0xd0, 22, 16],
  [0xf0, 42, 32],
])('with mode 7 read as DMA and %i in the VDG, lines are %i bytes apart', (vdg, apart, length) => {
  const shown = addressesShown(new VideoRig({ samMode7: 'dma' }).set(7, vdg), vdg);
  expect(shown).toEqual(run(0, 192).map((y) => run(BASE + apart * y, length)));
});

test.each([
  ['dragon32', 0x8000],
  ['dragon64', 0x10000],
  ['coco2', 0x10000],
])('a %s shows every base address, wrapping at the end of its RAM', (machine, size) => {
  const rig = new VideoRig({ machine });
  for (let base = 0; base < 0x10000; base += 512) {
    const [first, last] = [base % size, (base + 6143) % size];
    const { pixels, width, active } = rig
      .set(6, 0xe0, base)
      .draw((address) => (address === first ? 0x40 : address === last ? 0x03 : 0));
    const corner = active.y * width + active.x;
    expect([pixels.indexOf(Yellow), pixels.lastIndexOf(Red)]).toEqual([corner, corner + 191 * width + 255]);
  }
});
