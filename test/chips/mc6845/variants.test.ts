import { describe, expect, it } from 'vitest';
import { Mc6845 } from '../../../src/chips/mc6845/mc6845';
import { HD6845S, MC6845, R6545 } from '../../../src/chips/mc6845/variants';
import { displayedLines, FIELD, programmed, restOfField, waveform } from './rig';

const VARIANTS = { MC6845, HD6845S, R6545 };

function read(crtc, register) {
  crtc.select(register);
  return crtc.read();
}

it.each([
  ['MC6845', { 14: 0x3f, 15: 0xff }],
  ['HD6845S', { 12: 0x3f, 13: 0xff, 14: 0x3f, 15: 0xff }],
  ['R6545', { 14: 0x3f, 15: 0xff }],
])('the %s reads back %j, and zero from the rest', (name, readable) => {
  const crtc = new Mc6845(VARIANTS[name]);
  const all = Array.from({ length: 32 }, (_, register) => register);
  for (const register of all) {
    crtc.select(register);
    crtc.write(0xff);
  }
  expect(all.map((register) => read(crtc, register))).toEqual(all.map((register) => readable[register] ?? 0));
});

it.each([
  ['MC6845', 0x32, 16],
  ['HD6845S', 0x32, 3],
  ['HD6845S', 0x02, 16],
  ['R6545', 0x12, 1],
])('the %s with R3=%i holds VS for %i lines', (name, width, lines) => {
  const crtc = programmed({ 3: width }, VARIANTS[name]);
  expect(waveform(crtc, FIELD, 'vsync')).toMatch(new RegExp(`^0{80}1{${lines * 10}}0+$`));
  expect(waveform(crtc, 10, 'hsync')).toBe('0000001100');
});

it.each([
  ['MC6845', 0xf0, '1111000000', 1],
  ['HD6845S', 0x50, '0111100000', 1],
  ['HD6845S', 0xa0, '0011110000', 1],
  ['HD6845S', 0x80, '1111000000', 3],
  ['HD6845S', 0xc0, '1111000000', -1],
  ['HD6845S', 0x30, '0000000000', undefined],
  ['R6545', 0x10, '0111100000', 0],
  ['R6545', 0x20, '1111000000', 2],
])('the %s with R8=%i gives DE %s and a cursor at %s', (name, mode, pin, cursor) => {
  const crtc = programmed({ 8: mode, 10: 0, 15: 1 }, VARIANTS[name]);
  expect(displayedLines(crtc)[0]?.cursorOffset).toBe(cursor);
  expect(waveform(crtc, 10, 'displayEnabled')).toBe(pin);
});

it('does not skew a cursor into the next row', () => {
  expect(displayedLines(programmed({ 8: 0x40, 10: 0, 15: 3 }, HD6845S))[8].cursorOffset).toBe(-1);
});

it('latches the light pen', () => {
  const crtc = programmed({ 12: 0x12, 13: 0x30 });
  crtc.run(82);
  crtc.strobeLightPen();
  crtc.run(50);
  expect([read(crtc, 16), read(crtc, 17), crtc.status]).toEqual([0x12, 0x36, undefined]);
});

describe('the HD6845S', () => {
  it.each([
    [6, 1, '00000000'],
    [5, 9, '00000111'],
  ])('with a cursor from %i to %i covers %s', (first, last, shape) => {
    const lines = displayedLines(programmed({ 10: first, 11: last }, HD6845S)).slice(0, 8);
    expect(lines.map(({ cursorOffset }) => Number(cursorOffset === 0)).join('')).toBe(shape);
  });

  it.each([
    [2, '0:0 0:2 4:0 4:2 0:1 0:3 4:1 4:3'],
    [1, '0:0 0:2 4:1 0:1 4:0 4:2'],
  ])('takes R9=%i as the lines less two in interlaced video', (maxScanLine, expected) => {
    const lines = displayedLines(programmed({ 8: 3, 9: maxScanLine }, HD6845S));
    expect(lines.map(({ address, raster }) => `${address}:${raster}`).join(' ')).toBe(expected);
  });
});

describe('the 6545', () => {
  it('reports vertical blanking from row R6 to the end of the field', () => {
    const crtc = programmed({}, R6545);
    const statuses = [159, 1, FIELD - 161, 1].map((characters) => (crtc.run(characters), crtc.status));
    expect(statuses).toEqual([0x80, 0xa0, 0xa0, 0x80]);
  });

  it('reports the light pen until its address is read', () => {
    const crtc = programmed({}, R6545);
    crtc.strobeLightPen();
    crtc.select(17);
    crtc.peek();
    expect(crtc.status).toBe(0xc0);
    crtc.read();
    expect(crtc.status).toBe(0x80);
  });

  it('puts the row in the high byte of the address, and wraps the column alone', () => {
    const crtc = programmed({ 8: 0x04, 9: 0, 12: 0x3f, 13: 0xfe }, R6545);
    expect(displayedLines(crtc).map(({ address }) => address)).toEqual([0x3ffe, 0x3f00, 0x00fe, 0x0000]);
  });

  it('makes an update at the next blanking', () => {
    const crtc = programmed({ 8: 0x08, 18: 0x01, 19: 0xff }, R6545);
    read(crtc, 31);
    crtc.run(4);
    expect([crtc.status, crtc.updateAddress]).toEqual([0x00, 0x1ff]);
    crtc.run(1);
    expect([crtc.status, crtc.updateAddress]).toEqual([0x80, 0x200]);
  });

  it.each([
    [0x88, 1],
    [0x80, 0],
  ])('with R8=%i makes %i updates without waiting', (mode, updates) => {
    const crtc = programmed({ 8: mode }, R6545);
    crtc.select(31);
    crtc.write(0);
    expect([crtc.status, crtc.updateAddress]).toEqual([0x80, updates]);
    restOfField(crtc);
    expect(crtc.updateAddress).toBe(updates);
  });
});
