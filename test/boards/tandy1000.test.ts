import { describe, expect, it } from 'vitest';
import {
  CLEAR_PEN,
  COLOUR,
  dots,
  FRAME,
  LINE,
  MODE,
  MODES,
  PAGES,
  rig,
  SET_PEN,
  STATUS,
} from './tandy1000-rig';

const FULL_BLOCK = 0xdb;
const LEFT_HALF = 0xdd;
const all = (digit) => digit.repeat(16);

it.each(Object.keys(MODES))('fills a 4:3 screen at 59.92 Hz with %s', (name) => {
  const { board, display } = rig(name);
  const { active, pixelAspect } = display.still();
  expect([active.width, active.height]).toEqual([640, 200]);
  expect((640 * pixelAspect) / 200).toBeCloseTo(4 / 3);
  const [crtc, array] = board.inspect();
  expect(crtc.summary).toContain('15.70 kHz, 59.92 Hz');
  expect(array.summary).toBe(`${name}, RGB monitor`);
});

describe('graphics', () => {
  it.each([
    ['160×200, 16 colours', '1111bbbb33335555'],
    ['320×200, 16 colours', '11bb335500000000'],
    ['320×200, 4 colours', '9922446699662222'],
    ['640×200, 2 colours', '0009909900990909'],
    ['640×200, 4 colours', '0023121300000000'],
  ])('unpacks %s', (name, expected) => {
    const { board, store, shown } = rig(name);
    board.write(COLOUR, 9);
    store(0, 0x1b, 0x35);
    expect(shown()).toBe(expected);
  });

  it.each([
    ['160×200, 16 colours', 0x2000 + 80 * 3],
    ['320×200, 16 colours', 0x6000 + 160],
  ])('deals the lines of %s to banks', (name, offset) => {
    const { store, shown } = rig(name);
    store(offset, 0xf0);
    expect([6, 7, 8].map((line) => shown(line)[0])).toEqual(['0', 'f', '0']);
  });

  it.each([
    [0x2a, 0x00, '0246'],
    [0x2a, 0x01, '1246'],
    [0x2a, 0x02, '2246'],
    [0x2a, 0x04, '4246'],
    [0x2a, 0x08, '8246'],
    [0x2a, 0x10, '0ace'],
    [0x2a, 0x20, '0357'],
    [0x2e, 0x00, '0347'],
    [0x2e, 0x30, '0bcf'],
    [0x0a, 0xc0, '0246'],
  ])('colours 320×200×4 for mode %i and colour select %i', (mode, colour, expected) => {
    const { board, store, shown } = rig('320×200, 4 colours');
    board.write(MODE, mode);
    board.write(COLOUR, colour);
    store(0, 0x1b);
    expect(shown().replace(/(.)./g, '$1').slice(0, 4)).toBe(expected);
  });
});

describe('text', () => {
  it.each([
    ['40×25 text', 'eeeeeeee11111111', 40],
    ['80×25 text', 'eeee111100000000', 80],
  ])('draws %s', (name, expected, columns) => {
    const { store, shown, display } = rig(name);
    store(columns * 2, LEFT_HALF, 0x1e);
    expect(shown(8)).toBe(expected);
    expect(display.text()[1]).toBe('▌'.padEnd(columns));
  });

  it.each([
    [0x28, 0x00, 'e1', '11'],
    [0x28, 0x10, 'e9', '99'],
    [0x08, 0x00, 'e9', 'e9'],
  ])('blinks or brightens for mode %i and colour select %i', (mode, colour, ...expected) => {
    const { board, store, shown, wait } = rig('40×25 text');
    board.write(MODE, mode);
    board.write(COLOUR, colour);
    store(0, LEFT_HALF, 0x9e);
    const before = shown().slice(7, 9);
    wait(16 * FRAME);
    expect([before, shown().slice(7, 9)]).toEqual(expected);
  });

  it('leaves backgrounds alone, whatever colour select says, while blink is off', () => {
    const { board, store, shown } = rig('40×25 text');
    board.write(MODE, 0x08);
    board.write(COLOUR, 0x10);
    store(0, 0, 0x10);
    expect(shown()).toBe(all('1'));
  });

  it('blinks the cursor in the foreground colour', () => {
    const { store, shown, setCrtc, wait } = rig('40×25 text');
    store(0, 0, 0x1e);
    setCrtc(10, 6);
    expect([shown(5), shown(6)]).toEqual([all('1'), all('e')]);
    wait(16 * FRAME);
    expect(shown(6)).toBe(all('1'));
  });

  it('carries only line-drawing characters into a ninth line', () => {
    const { store, shown, setCrtc } = rig('80×25 text');
    setCrtc(9, 8);
    store(0, FULL_BLOCK, 7, 0xb2, 7);
    expect(shown(8)).toBe('7777777700000000');
  });
});

describe('colour', () => {
  it('masks the index, then looks it up', () => {
    const { store, shown, setArray } = rig('320×200, 16 colours');
    store(0, 0x12, 0x48, 0xff);
    setArray(0x15, 0xfc);
    setArray(1, 5);
    expect(shown()).toBe('11004400cccc0000');
    setArray(1, 0x0a);
    expect(shown()).toBe('00220088aaaa0000');
  });

  it('shows the addressed palette entry everywhere while the index is left on it', () => {
    const { board, shown } = rig('80×25 text');
    board.write(STATUS, 0x13);
    expect(shown()).toBe(all('3'));
  });

  it.each([
    ['80×25 text', 0, 5],
    ['320×200, 4 colours', 0, 5],
    ['640×200, 2 colours', 0, 0],
    ['640×200, 2 colours', 4, 12],
    ['80×25 text', 4, 12],
  ])('borders %s with mode control %i, bypassing the palette', (name, control, border) => {
    const { board, display, setArray } = rig(name);
    board.write(COLOUR, 5);
    for (const [index, value] of Object.entries({ 2: 12, 3: control, 0x15: 1, 0x1c: 1 }))
      setArray(+index, value);
    expect(display.still().pixels[0]).toBe(border);
  });

  it('is black with video off', () => {
    const { board, display, store } = rig('80×25 text');
    store(0, FULL_BLOCK, 0x1f);
    board.write(COLOUR, 5);
    board.write(MODE, 0x21);
    expect([display.still().pixels.some(Boolean), display.text()]).toEqual([false, []]);
  });

  it.each([
    ['rgb', 0x29, 0xaa5500, 0x0000aa],
    ['rgb', 0x2d, 0xaa5500, 0x0000aa],
    ['composite', 0x29, 0xaa5500, 0x0000aa],
    ['composite', 0x2d, 0x656565, 0x131313],
  ])('shows brown and blue on %s with mode %i', (monitor, mode, ...expected) => {
    const { board, display, store } = rig('80×25 text', `monitor=${monitor}`);
    board.write(MODE, mode);
    board.write(COLOUR, 1);
    store(0, FULL_BLOCK, 6);
    const { pixels, palette, active, width } = display.still();
    expect([palette[pixels[active.y * width + active.x]], palette[pixels[0]]]).toEqual(expected);
  });
});

describe('pages', () => {
  it.each([
    [2, 0x4001, 0xc001],
    [3, 0x0001, 0xc001],
    [3, 0x4001, 0xc001],
    [7, 0xffff, 0x1ffff],
  ])('reaches CPU page %i at offset %i', (page, offset, address) => {
    const { board, store } = rig('80×25 text');
    board.write(PAGES, page << 3);
    store(offset, 0x5a);
    expect(board.memories[0].bytes.indexOf(0x5a)).toBe(address);
    store(offset);
    expect(board.read(0xffa2)).toBe(0x5a);
  });

  it.each([
    [0x45, '5'],
    [0x03, '3'],
    [0xc5, '4'],
  ])('displays the page that %i names', (pages, expected) => {
    const { board, shown } = rig('160×200, 16 colours');
    for (let page = 0; page < 8; page++) board.memories[0].bytes[page * 0x4000] = page << 4;
    board.write(PAGES, pages);
    expect(shown()[0]).toBe(expected);
  });
});

describe('the beam', () => {
  it.each([
    [639, 0xf4],
    [640, 0xf5],
    [224 * LINE - 1, 0xf5],
    [224 * LINE, 0xfd],
    [240 * LINE, 0xf5],
  ])('gives its status at dot %i', (dot, status) => {
    const { board, wait } = rig('80×25 text');
    wait(dot);
    expect(board.read(STATUS)).toBe(status);
  });

  it('latches its address once, until the pen latch is cleared', () => {
    const { board, wait } = rig('80×25 text');
    const pen = () => (board.write(0xffa4, 17), [board.read(STATUS) & 2, board.read(0xffa5)]);
    wait(8 * LINE + 5 * 8);
    board.write(SET_PEN, 0);
    wait(80);
    board.write(SET_PEN, 0);
    expect(pen()).toEqual([2, 85]);
    board.write(CLEAR_PEN, 0);
    expect(pen()).toEqual([0, 85]);
    board.write(SET_PEN, 0);
    expect(pen()).toEqual([2, 95]);
  });

  it('takes a palette change, a store and a mode change from where it is', () => {
    const { board, display, wait, setArray, store } = rig('160×200, 16 colours');
    wait(10 * LINE + 32);
    setArray(0x10, 4);
    store(0, 0xff);
    store(80 * 10, 0x1b);
    store(80 * 50, 0x1b);
    wait(40 * LINE);
    setArray(3, 0);
    board.write(MODE, 0x2e);
    wait(FRAME - 50 * LINE);
    const frame = display.lastFrame();
    expect([dots(frame, 0), dots(frame, 10, 24)]).toEqual([all('0'), '0000000044444444']);
    expect([dots(frame, 20), dots(frame, 100)]).toEqual(['1111bbbb44444444', '4433447744444444']);
  });

  it('changes the border from the line that it is on', () => {
    const { board, display, wait } = rig('80×25 text');
    wait(100 * LINE);
    board.write(COLOUR, 2);
    wait(105 * LINE);
    board.write(COLOUR, 0);
    wait(57 * LINE);
    const { pixels, width, active } = display.lastFrame();
    expect([-1, 99, 100, 204, 205].map((y) => pixels[(active.y + y) * width])).toEqual([0, 0, 2, 2, 0]);
  });
});

it('follows edits in its view', () => {
  const { board, store, shown } = rig('320×200, 4 colours');
  const view = (name) => board.inspect()[1].registers.find((register) => register.name === name)!;
  store(0, 0x1b);
  view('Colour select').fields!.at(-1)!.write!(1);
  view('Palette 7').write!(14);
  expect(shown()).toBe('003355ee00000000');
  expect(view('Colour select').meaning).toBe('border black; pixels black, cyan, magenta, yellow');
});

it('restores a snapshot to the same future, after a reset', () => {
  const { board, display, clock, wait, store, setArray } = rig('320×200, 16 colours');
  store(5, 1, 2, 3);
  wait(12345);
  board.write(SET_PEN, 0);
  const [state, then] = [board.save(), clock.now];
  function future() {
    wait(FRAME + 999);
    board.write(0xffa2, 0x77);
    setArray(0x10, 3);
    wait(FRAME);
    return [display.lastFrame().pixels.join(), board.read(STATUS), JSON.stringify(board.save())];
  }
  const first = future();
  board.reset();
  expect([board.read(STATUS) & 2, board.read(0xffa1), display.still().pixels.some(Boolean)]).toEqual([
    0,
    0,
    false,
  ]);
  clock.now = then;
  board.restore(state);
  expect(future()).toEqual(first);
});
