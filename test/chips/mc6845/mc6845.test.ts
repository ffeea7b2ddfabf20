import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Mc6845 } from '../../../src/chips/mc6845/mc6845';
import { HD6845S, MC6845, R6545 } from '../../../src/chips/mc6845/variants';
import { displayedLines, FIELD, programmed, restOfField, waveform } from './rig';

describe('timing', () => {
  it('drives DE and HS along a line', () => {
    expect(waveform(programmed(), 10, 'displayEnabled')).toBe('1111000000');
    expect(waveform(programmed(), 10, 'hsync')).toBe('0000001100');
  });

  it('takes a sync width of 0 as 16', () => {
    expect(waveform(programmed({ 0: 29, 3: 0 }), 30, 'hsync')).toMatch(/^0{6}1{16}0{8}$/);
  });

  it('holds VS for 16 lines from row R7', () => {
    expect(waveform(programmed(), FIELD, 'vsync')).toMatch(/^0{80}1{160}0{100}$/);
  });

  it('adds a line to each pair of interlaced fields', () => {
    const [plain, interlaced] = [programmed(), programmed({ 8: 1 })];
    expect([restOfField(plain), restOfField(plain)]).toEqual([FIELD, FIELD]);
    expect([restOfField(interlaced), restOfField(interlaced)]).toEqual([FIELD + 10, FIELD]);
  });

  it('wraps a counter whose limit has moved beneath it', () => {
    const crtc = programmed();
    crtc.run(8);
    crtc.setRegister(0, 5);
    crtc.run(253);
    expect(crtc.counters).toMatchObject({ column: 5, raster: 0 });
    crtc.run(1);
    expect(crtc.counters).toMatchObject({ column: 0, raster: 1 });
  });

  it('ends the field when R5 is cleared during its extra lines', () => {
    const crtc = programmed();
    crtc.run(320);
    crtc.setRegister(5, 0);
    expect(restOfField(crtc)).toBe(320);
  });

  it.each([MC6845, HD6845S, R6545])(
    '$name reaches the same state in one run as a character at a time',
    (variant) => {
      const value = fc.oneof({ arbitrary: fc.nat(3), weight: 6 }, { arbitrary: fc.nat(255), weight: 1 });
      const phase = fc.tuple(fc.array(value, { minLength: 16, maxLength: 16 }), fc.nat(5000));
      const property = fc.property(fc.array(phase, { minLength: 1, maxLength: 3 }), (phases) => {
        const [fast, slow] = [new Mc6845(variant), new Mc6845(variant)];
        for (const [registers, characters] of phases) {
          for (const crtc of [fast, slow]) {
            registers.forEach((byte, register) => crtc.setRegister(register, byte));
            crtc.select(31);
            crtc.write(0);
          }
          fast.run(characters);
          for (let i = 0; i < characters; i++) slow.run(1);
        }
        expect(fast.save()).toEqual(slow.save());
      });
      fc.assert(property, { seed: 6845, numRuns: 150 });
    },
  );

  it('skips the repeats of a tiny field', () => {
    let fields = 0;
    new Mc6845().run(1e9, { display() {}, endLine() {}, endField: () => fields++ });
    expect(fields).toBeLessThan(20);
  });
});

describe('addresses', () => {
  it('repeats each row for its rasters, R1 apart, in 14 bits', () => {
    const lines = displayedLines(programmed({ 12: 0xff, 13: 0xfe }));
    expect(lines.map(({ address }) => address)).toEqual([...Array(8).fill(0x3ffe), ...Array(8).fill(2)]);
  });

  it('takes a new start address at the next field', () => {
    const crtc = programmed();
    crtc.setRegister(13, 0x40);
    crtc.run(80);
    expect(crtc.counters.address).toBe(4);
    restOfField(crtc);
    expect(crtc.counters.address).toBe(0x40);
  });

  it('shares the rasters between two fields, and counts rows in pairs, for interlaced video', () => {
    const lines = displayedLines(programmed({ 6: 1, 8: 3, 9: 3 }));
    expect(lines.map(({ address, raster }) => `${address}:${raster}`).join(' ')).toBe(
      '0:0 0:2 4:0 4:2 0:1 0:3 4:1 4:3',
    );
  });

  it('reads back only the cursor address', () => {
    const crtc = new Mc6845();
    const read = [1, 12, 14, 15, 16, 0x2e].map((register) => {
      crtc.select(register);
      crtc.write(0xff);
      return crtc.read();
    });
    expect(read).toEqual([0, 0, 0x3f, 0xff, 0, 0x3f]);
  });
});

describe('the cursor', () => {
  it.each([
    [5, 6, '00000110'],
    [6, 1, '11000011'],
    [8, 9, '00000000'],
    [5, 8, '11111111'],
    [0x25, 6, '00000000'],
  ])('with R10=%i and R11=%i covers %s', (first, last, shape) => {
    const lines = displayedLines(programmed({ 10: first, 11: last, 15: 2 })).slice(0, 8);
    expect(lines.map(({ cursorOffset }) => Number(cursorOffset === 2)).join('')).toBe(shape);
  });

  it.each([
    [0x40, /^1{6}0{8}1{8}0{8}11$/],
    [0x60, /^1{14}0{16}11$/],
  ])('blinks with R10=%i', (mode, pattern) => {
    const crtc = programmed({ 10: mode });
    let lit = '';
    for (let field = 0; field < 32; field++, crtc.run(FIELD)) lit += Number(crtc.cursorOffset === 0);
    expect(lit).toMatch(pattern);
  });
});
