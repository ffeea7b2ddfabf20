import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { COLOUR, DATA, dots, FRAME, INDEX, LINE, MODE, MONOCHROME, POINTER, rig, STATUS } from './dtda-rig';

const LEFT_HALF = 0xdd;
const BLOCK = 0xdb;

describe('characters', () => {
  it.each([
    ['colour', COLOUR, LEFT_HALF, 0x1e, 'eeee11111'],
    ['a bright background', 0x0d, LEFT_HALF, 0x9e, 'eeee99999'],
    ['bit 7 as blink', COLOUR, LEFT_HALF, 0x9e, 'eeee11111'],
    ['video off', 0x25, LEFT_HALF, 0x1e, '000000000'],
    ['a joined ninth dot', COLOUR, BLOCK, 0x02, '222222222'],
    ['a blank ninth dot', COLOUR, 0xb1, 0x02, '020202020'],
    ['monochrome', MONOCHROME, LEFT_HALF, 0x24, '777700000'],
    ['bright', MONOCHROME, LEFT_HALF, 0x0f, 'ffff00000'],
    ['invisible', MONOCHROME, LEFT_HALF, 0x08, '000000000'],
    ['reverse', MONOCHROME, LEFT_HALF, 0x70, '000077777'],
    ['dim reverse', MONOCHROME, LEFT_HALF, 0x78, '888877777'],
    ['bright reverse', 0x09, LEFT_HALF, 0xf0, '0000fffff'],
  ])('shows %s', (_, mode, code, attribute, expected) => {
    const { display, store } = rig(mode);
    store(0, code, attribute);
    expect(dots(display.still(), 0)).toBe(expected);
  });

  it.each([
    ['dtda', MONOCHROME, 0x01, '777777777'],
    ['dtda', MONOCHROME, 0x07, '000000000'],
    ['dtda', COLOUR, 0x01, '000000000'],
    ['dtda:underline=bit0', MONOCHROME, 0x07, '777777777'],
  ])('underlines on %s in mode %i with attribute %i as %s', (spec, mode, attribute, expected) => {
    const { display, store } = rig(mode, spec);
    store(0, 0x20, attribute);
    expect([11, 12].map((line) => dots(display.still(), line))).toEqual(['000000000', expected]);
  });

  it('shows each of 16 colours on each of 16', () => {
    const { display, store } = rig(0x0d);
    const attributes = Array.from({ length: 256 }, (_, attribute) => attribute);
    store(0, ...attributes.flatMap((attribute) => [LEFT_HALF, attribute]));
    const picture = display.still();
    const seen = attributes.map((cell) => dots(picture, 14 * Math.floor(cell / 80), cell % 80));
    expect(seen.map((cell) => parseInt(cell[8] + cell[0], 16))).toEqual(attributes);
    expect([1, 2, 4, 6, 8, 14].map((colour) => picture.palette[colour])).toEqual([
      0x0000aa, 0x00aa00, 0xaa0000, 0xaaaa00, 0x555555, 0xffff55,
    ]);
  });

  it('has 256 characters, all different but for the three blanks', () => {
    const { display, store } = rig(COLOUR);
    const codes = Array.from({ length: 256 }, (_, code) => code);
    store(0, ...codes.flatMap((code) => [code, 7]));
    const picture = display.still();
    const glyph = (code) =>
      Array.from({ length: 14 }, (_, line) =>
        dots(picture, 14 * Math.floor(code / 80) + line, code % 80),
      ).join();
    expect(new Set(codes.map(glyph)).size).toBe(254);
  });

  it('does not blink while mode bit 5 is clear', () => {
    const { display, store, wait } = rig(0x0d);
    store(0, LEFT_HALF, 0x81);
    wait(FRAME * 20);
    expect(dots(display.lastFrame(), 0)).toBe('111188888');
  });

  it('blinks characters every 32 frames and the cursor every 16', () => {
    const { display, store, setRegister, wait } = rig(COLOUR);
    store(0, 0x20, 0x01, BLOCK, 0x81);
    setRegister(10, 0x0b);
    let [cursor, character] = ['', ''];
    for (let frame = 0; frame < 32; frame++) {
      wait(FRAME);
      cursor += dots(display.lastFrame(), 11)[0];
      character += dots(display.lastFrame(), 0, 1)[0];
    }
    expect(cursor).toMatch(/^1{7}0{8}1{8}0{8}1$/);
    expect(character).toMatch(/^1{15}0{16}1$/);
  });

  it('gives its text, scrolled by the start address and wrapping at 4 KB', () => {
    const { board, display, store, setRegister } = rig(COLOUR);
    store(0xffe, 0xc9, 7, 0x41, 7);
    setRegister(12, 0x07);
    setRegister(13, 0xff);
    expect(display.text()).toEqual(['╔A'.padEnd(80), ...Array(24).fill(' '.repeat(80))]);
    board.write(MODE, 0);
    expect(display.text()).toEqual([]);
  });
});

describe('the beam', () => {
  it('draws 720×350, a frame every 370 lines', () => {
    const { display, wait } = rig(COLOUR);
    const before = display.framesDrawn();
    wait(FRAME - 1);
    expect(display.framesDrawn()).toBe(before);
    wait(1);
    expect(display.framesDrawn()).toBe(before + 1);
    expect(display.lastFrame().active).toMatchObject({ width: 720, height: 350 });
  });

  it('shows a store from the line on which it was made', () => {
    const { display, store, wait } = rig(COLOUR);
    wait(5 * LINE);
    store(0, BLOCK, 0x04);
    wait(FRAME);
    expect([4, 5].map((line) => dots(display.lastFrame(), line))).toEqual(['000000000', '444444444']);
  });

  it('shows no frame that it drew only in part', () => {
    const { display, wait } = rig(COLOUR);
    display.drawing = false;
    const before = display.framesDrawn();
    wait(FRAME * 1.5);
    display.drawing = true;
    wait(FRAME);
    expect(display.framesDrawn()).toBe(before);
    wait(FRAME);
    expect(display.framesDrawn()).toBe(before + 1);
  });

  it('reports the dot under the beam, and retrace, even after a day', () => {
    const { board, store, clock, wait } = rig(COLOUR);
    store(0, LEFT_HALF, 0x07);
    const start = wait(FRAME * 50 * 86_400);
    const statuses = [3, 4, 82 * 9 - 1, 82 * 9, 97 * 9 - 1, 97 * 9].map((dot) => {
      clock.now = start + dot;
      return board.read(STATUS);
    });
    expect(statuses).toEqual([0xf8, 0xf0, 0xf0, 0xf1, 0xf1, 0xf0]);
  });

  it('makes a bounded picture of any register values', () => {
    const value = fc.oneof(fc.constantFrom(0, 1, 255), fc.nat(255));
    const property = fc.property(fc.array(value, { minLength: 16, maxLength: 16 }), (registers) => {
      const { display, setRegister, wait } = rig(COLOUR);
      registers.forEach((byte, register) => setRegister(register, byte));
      wait(FRAME * 10);
      for (const { width, height, pixels, active } of [display.lastFrame(), display.still()]) {
        expect(pixels.length).toBe(width * height);
        expect(pixels.length).toBeLessThan(1.5e6);
        expect(active.width * active.height).toBeGreaterThan(0);
      }
    });
    fc.assert(property, { seed: 3046, numRuns: 40 });
  });
});

describe('state', () => {
  it('moves the pointer on a read but not on a peek', () => {
    const { board, store } = rig(COLOUR);
    store(0x00ff, 0x12, 0x34);
    store(0x70ff);
    expect([board.peek(DATA), board.read(DATA), board.read(DATA + 1)]).toEqual([0x12, 0x12, 0x34]);
    expect([board.read(POINTER), board.read(POINTER + 1)]).toEqual([0x71, 0x01]);
  });

  it('answers for the CRTC at both pairs of ports', () => {
    const { board } = rig(COLOUR);
    board.write(INDEX + 2, 15);
    board.write(INDEX + 3, 0x42);
    expect(board.read(INDEX + 1)).toBe(0x42);
  });

  it('does not depend on who looked', () => {
    const [watched, ignored] = [rig(COLOUR), rig(COLOUR)];
    ignored.display.drawing = false;
    for (let i = 0; i < 10; i++) {
      watched.wait(123_457);
      ignored.wait(123_457);
      watched.board.inspect();
      watched.display.still();
    }
    expect(watched.board.save()).toEqual(ignored.board.save());
  });

  it('goes back to a saved moment', () => {
    const { board, clock, store, setRegister, wait } = rig(COLOUR);
    const then = wait(1000);
    const saved = board.save();
    const copy = structuredClone(saved);
    wait(FRAME / 2);
    store(8, 1, 2);
    setRegister(1, 40);
    board.write(MODE, 0);
    clock.now = then;
    board.restore(saved);
    expect(board.save()).toEqual(copy);
  });

  it('turns video off on reset, and keeps its memory', () => {
    const { board, display, store } = rig(COLOUR);
    store(0, BLOCK, 7);
    board.reset();
    expect(dots(display.still(), 0)).toBe('000000000');
    expect(board.read(DATA)).toBe(BLOCK);
  });

  it('explains its registers and lets them be edited', () => {
    const { board, display } = rig(MONOCHROME);
    const row = (name) => board.inspect()[0].registers.find((view) => view.name.split(' ')[0] === name);
    expect(board.inspect()).toMatchObject([{ name: 'CRTC (dtda)', summary: '80×25, 18.43 kHz, 49.82 Hz' }]);
    expect(row('R1')).toMatchObject({ value: 80, meaning: '80 columns' });
    row('R1').write(40);
    expect(display.still().active.width).toBe(360);
    row('Mode').fields[0].write(1);
    expect(row('Mode')).toMatchObject({ value: COLOUR, meaning: 'colour, video on, attribute bit 7 blinks' });
  });
});
