import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COLOUR, FRAME, LINE, MODES, rig } from './tandy1000-rig';

const GRAPHICS = Object.keys(MODES).filter((name) => !name.includes('text'));

test.each(GRAPHICS)(
  'in %s, the bits named for a pixel are those that light it and no other, and its bytes light its cell',
  (name) => {
    const { board, display } = rig(name);
    if (name.endsWith(' 2 colours')) board.write(COLOUR, 0x0f);
    const [{ bytes: memory }] = board.memories;
    const { active, width, pixels } = display.still();
    const dark = pixels[active.y * width + active.x];
    const isLit = (colour) => colour !== dark;
    const dotsPerPixel = active.width / parseInt(name);
    const lightsItsOwn = (x, y) => {
      const probe = { x: active.x + x, y: active.y + y };
      display.still(probe);
      expect(probe.source).toMatchObject({ column: Math.floor(x / dotsPerPixel), row: y });
      for (const { offset, bits } of probe.source.bytes) {
        memory[offset] = bits;
        const lit = display.still().pixels;
        memory[offset] = 0;
        const first = probe.y * width + probe.x - (x % dotsPerPixel);
        expect([lit.findIndex(isLit), lit.findLastIndex(isLit)]).toEqual([first, first + dotsPerPixel - 1]);
      }
      const { bytes, cell } = probe.source;
      for (const { offset } of bytes) memory[offset] = 0xff;
      const whole = display.still().pixels;
      for (const { offset } of bytes) memory[offset] = 0;
      const corner = (across, down) => (cell.y + down) * width + cell.x + across;
      expect([whole.findIndex(isLit), whole.findLastIndex(isLit)]).toEqual([
        corner(0, 0),
        corner(cell.width - 1, cell.height - 1),
      ]);
    };
    fc.assert(fc.property(fc.nat(639), fc.nat(199), lightsItsOwn), { seed: 6845, numRuns: 15 });
  },
);

test('the frame so far is new above the beam and old below it', () => {
  const { board, display, wait } = rig('320×200, 16 colours');
  wait(2 * FRAME);
  board.catchUp();
  board.memories[0].bytes.fill(0x11);
  wait(50 * LINE + 80);
  const { pixels, width } = display.frameSoFar();
  const { beam, area } = display.scan();
  expect([beam.x - area.x, beam.y - area.y]).toEqual([80, 50]);
  expect(pixels.lastIndexOf(1)).toBe(beam.y * width + beam.x - 1);
});
