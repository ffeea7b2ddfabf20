import { Mc6845 } from '../../../src/chips/mc6845/mc6845';
import { MC6845 } from '../../../src/chips/mc6845/variants';

/** Ten characters a line, four shown; four rows of eight lines and two more, two rows shown. */
const SMALL = [9, 4, 6, 2, 3, 2, 2, 1, 0, 7, 0x20, 0, 0, 0, 0, 0];
export const FIELD = 10 * 34;

/** A chip at the very start of an even field. */
export function programmed(changes = {}, variant = MC6845) {
  const crtc = new Mc6845(variant);
  Object.assign([...SMALL], changes).forEach((value, register) => crtc.setRegister(register, value));
  while (crtc.counters.field !== 2) crtc.run(1);
  return crtc;
}

function sample(crtc, characters, probe) {
  return Array.from({ length: characters }, () => {
    const value = probe(crtc);
    crtc.run(1);
    return value;
  });
}

export const waveform = (crtc, characters, pin) => sample(crtc, characters, () => Number(crtc[pin])).join('');

export function restOfField(crtc) {
  const { field } = crtc.counters;
  let characters = 0;
  for (; crtc.counters.field === field && characters < 1e5; characters++) crtc.run(1);
  return characters;
}

export function displayedLines(crtc) {
  const lines = [];
  crtc.preview({
    display: ({ counters: { address, raster }, cursorOffset }) =>
      lines.push({ address, raster, cursorOffset }),
    endLine() {},
    endField() {},
  });
  return lines;
}
