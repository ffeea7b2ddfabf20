import { expect, test } from 'vitest';
import { frameShape } from '../../../src/chips/mc6845/timing';
import { HD6845S, MC6845, R6545 } from '../../../src/chips/mc6845/variants';
import { programmed } from './rig';

const shapeOf = (crtc) => frameShape(crtc, crtc.counters.column, crtc.fieldLine);
const inSync = ({ sync, total, beam }) => (beam - sync.start + total) % total < sync.length;

const MODES = [
  ['plain', {}],
  ['with more rows displayed than there are', { 6: 9 }],
  ['with interlaced sync', { 8: 1 }],
  ['with interlaced video', { 8: 3, 4: 7, 9: 6 }],
  ['with interlaced video and the other parity of R9', { 8: 3, 4: 7, 9: 7 }],
];

test.each(
  [MC6845, HD6845S, R6545].flatMap((variant) => MODES.map((mode) => [variant.name, ...mode, variant])),
)('the frame of the %s %s is what the chip scans', (_, __, changes, variant) => {
  const crtc = programmed(changes, variant);
  for (const field of [2, 3]) {
    let characters = 0;
    for (; crtc.counters.field === field; characters++, crtc.run(1)) {
      const { across, down } = shapeOf(crtc);
      expect(down.beam * across.total + across.beam).toBe(characters);
      if (field === 3) continue;
      expect(across.beam < across.displayed && down.beam < down.displayed).toBe(crtc.displayEnabled);
      expect([inSync(across), inSync(down)]).toEqual([crtc.hsync, crtc.vsync]);
    }
    if (field === 2) expect(shapeOf(crtc).down.total * 10).toBe(characters);
  }
});

test('a sync that the counter never reaches is left out', () => {
  const { across, down } = shapeOf(programmed({ 2: 10, 7: 5 }));
  expect([across.sync, down.sync]).toEqual([undefined, undefined]);
});
