import { describe, expect, it, vi } from 'vitest';
import { createBoards } from '../../src/boards/catalogue';

const LATCH = 0xffb0;
/** In dots. */
const LINE = 800;
const FRAME = LINE * 525;

/** The host ticks once a dot. */
function rig(options = '') {
  const clock = { now: 0 };
  const remap = vi.fn();
  const host = { ticks: () => clock.now, ticksPerSecond: 25_175_000, remap };
  const [board] = createBoards([`dgd1v:${options}`], host);
  const view = (name) => board.inspect()[0].registers.find((register) => register.name.startsWith(name))!;
  const selections = () =>
    [0, 1, 2, 3].map((lines) => (board.write(LATCH, lines), Number(board.overlays!(0xc000)))).join('');
  return { board, display: board.display, clock, remap, view, selections };
}

const dots = ({ pixels, width }, line, x = 0) =>
  pixels
    .subarray(line * width + x)
    .slice(0, 16)
    .join('');

describe('memory', () => {
  it('shows bit 7 leftmost, each pixel as 2×2 square dots, in rows of 64 bytes', () => {
    const { board, display } = rig();
    board.write(0xc000 + 239 * 64 + 39, 0xa1);
    const picture = display.still();
    expect(picture).toMatchObject({ active: { width: 640, height: 480 }, pixelAspect: 1 });
    expect([478, 479].map((line) => dots(picture, line, 624))).toEqual(Array(2).fill('1100110000000011'));
    expect(picture.pixels.filter(Boolean)).toHaveLength(12);
  });

  it.each([40, 63, 240 * 64, 0x3fff])('keeps but does not show offset %i', (offset) => {
    const { board, display } = rig('base=4000');
    board.write(0x4000 + offset, 0xff);
    expect(board.read(0x4000 + offset)).toBe(0xff);
    expect(display.still().pixels.includes(1)).toBe(false);
  });
});

describe('S2', () => {
  it.each([
    ['', 0xc000, 0xfeff, 0x00],
    ['base=8000', 0x8000, 0xbfff, 0x10],
    ['base=$4000', 0x4000, 0x7fff, 0x20],
    ['base=0000,map2=high', 0, 0x3fff, 0x34],
  ])('places the card for "%s"', (options, first, last, jumpers) => {
    const { board, view } = rig(options);
    expect(board.window).toEqual({ first, last });
    expect(view('S2').value).toBe(jumpers);
  });

  // Whether the card answers, for latch values 0 to 3.
  it.each(
    Object.entries({
      ignore: { ignore: '1111', high: '0011', low: '1100', off: '0000' },
      high: { ignore: '0101', high: '0001', low: '0100', off: '0000' },
      low: { ignore: '1010', high: '0010', low: '1000', off: '0000' },
      off: { ignore: '0000', high: '0000', low: '0000', off: '0000' },
    }),
  )('meets both conditions with map1=%s', (map1, expected) => {
    for (const [map2, answers] of Object.entries(expected)) {
      expect(rig(`map1=${map1},map2=${map2}`).selections()).toBe(answers);
    }
  });

  it('remaps only when the selection changes, and reset lowers both lines', () => {
    const { board, remap } = rig('map1=high,io=FF71');
    for (const lines of [2, 3, 1, 0xff]) board.write(0xff71, lines);
    expect(remap).toHaveBeenCalledTimes(1);
    board.reset();
    expect([board.read(0xff71), board.overlays!(0xc000)]).toEqual([0xfc, false]);
  });

  it('can be moved, a jumper at a time, in the view', () => {
    const { board, view, remap, selections } = rig();
    const fit = (name) => view('S2').fields!.find((jumper) => jumper.name === name)!.write!(1);
    fit('/A15');
    expect([board.window!.first, remap.mock.calls.length]).toEqual([0x4000, 1]);
    fit('MAP1LOW');
    expect([selections(), view('S2').warning]).toEqual(['0000', true]);
    fit('MAP1EN');
    expect(selections()).toBe('1010');
  });
});

describe('S1', () => {
  const greens = { '': 0xff00, 'green-lo': 0xaf00, 'green-hi': 0x5000, 'green-hi+green-lo': 0 };
  const others = { '': 0xff00ff, blue: 0xff0000, red: 0xff, 'RED+blue': 0 };
  it.each(Object.entries(greens))('takes away "%s" and any of red and blue', (fitted, green) => {
    for (const [also, rest] of Object.entries(others)) {
      const { display } = rig(`s1=${[fitted, also].filter(Boolean).join('+')}`);
      expect(display.still().palette).toEqual([0, green + rest]);
    }
  });

  it('can be changed in the view', () => {
    const { view, display, clock } = rig();
    view('S1').write!(9);
    clock.now = FRAME;
    expect([view('S1').meaning, display.lastFrame().palette[1]]).toEqual(['amber (#FFAF00)', 0xffaf00]);
  });
});

describe('the beam', () => {
  it('keeps VGA time', () => {
    const { board, display, clock, view } = rig();
    clock.now = 600 * FRAME + 481 * LINE + 3 * 16;
    expect([display.framesDrawn(), view('Line').value, view('Column').value]).toEqual([601, 481, 3]);
    expect(board.inspect()[0].summary).toBe('320×240, 31.47 kHz, 59.94 Hz, at $C000');
  });

  it('shows a store only where it has yet to pass', () => {
    const { board, display, clock } = rig();
    clock.now = 20 * LINE + 5 * 16;
    for (const offset of [9 * 64, 10 * 64 + 4, 10 * 64 + 5]) board.write(0xc000 + offset, 0x80);
    clock.now = FRAME;
    const { pixels } = display.lastFrame();
    const lit = (line, column) => pixels[line * 640 + column * 16];
    expect([lit(18, 0), lit(20, 4), lit(21, 4), lit(20, 5)]).toEqual([0, 0, 1, 1]);
  });

  it('finishes no frame that it did not draw from the top', () => {
    const { display, clock } = rig();
    display.drawing = false;
    clock.now = 3 * FRAME + LINE;
    display.drawing = true;
    clock.now = 4 * FRAME;
    expect(display.framesDrawn()).toBe(0);
    clock.now = 5 * FRAME;
    expect(display.framesDrawn()).toBe(1);
  });
});

it('restores a snapshot to the same future', () => {
  const { board, display, clock, view } = rig('map1=high');
  board.write(LATCH, 1);
  board.write(0xc100, 0x5a);
  clock.now = 1000;
  const state = board.save();
  function future() {
    clock.now = 1000 + FRAME + 100 * LINE;
    board.write(0xc000, 1);
    board.write(0xf000, 1);
    clock.now = 2 * FRAME;
    const { pixels, palette } = display.lastFrame();
    return [pixels.join(''), palette, board.save()];
  }
  const first = future();
  for (const name of ['MAP', 'S1', 'S2']) view(name).write!(2);
  clock.now = 1000;
  board.restore(state);
  expect(future()).toEqual(first);
});

it.each([
  ['base=2000', /0000, 4000, 8000 or C000/],
  ['s1=blue+green', /blue, red, green-hi, green-lo/],
  ['map1=1', /ignore or high or low or off/],
  ['io=FFC0', /FF40 to FFBF/],
])('refuses %s', (options, message) => expect(() => rig(options)).toThrow(message));
