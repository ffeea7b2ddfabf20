import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Machine } from '../../src/machine/machine';
import { chipViews } from '../../src/machine/views/chip-views';

/** Instructions that poke at every chip and at the screen, with pauses between. */
const instruction = fc.oneof(
  fc
    .tuple(fc.nat(255), fc.constantFrom(0, 1, 2, 3, 0x20, 0x22, 0x22, 0x23, 0x82, 0x84, 0x85, 0x88))
    .map(([value, port]) => [0x86, value, 0xb7, 0xff, port]),
  fc.integer({ min: 0xc0, max: 0xd9 }).map((port) => [0xb7, 0xff, port]),
  fc.constantFrom(0, 2).map((port) => [0xb6, 0xff, port]),
  fc.nat(0x1fff).map((address) => [0x7c, address >> 8, address & 0xff]),
  fc.nat(80).map((count) => [0xc6, count + 1, 0x5a, 0x26, 0xfd]),
  fc.constant([0x6c, 0x80]),
);

/** Sets up the VDG's port and a stack, then repeats the instructions. Interrupts read both PIA0 ports. */
function romOf(instructions) {
  const rom = new Uint8Array(0x4000);
  const setUp = [0x10, 0xce, 0x7f, 0x00, 0xcc, 0xf8, 0x04, 0xfd, 0xff, 0x22, 0x1c, 0xef];
  rom.set([...setUp, ...instructions.flat(), 0x7e, 0x80, setUp.length]);
  rom.set([0xfc, 0xff, 0x00, 0xfc, 0xff, 0x02, 0x3b], 0x3000);
  rom.set([0xb0, 0x00, 0xb0, 0x00, 0xb0, 0x00, 0x80, 0x00], 0x3ff8);
  return rom;
}

const config = fc.record({
  machine: fc.constantFrom('dragon32', 'dragon64', 'coco2'),
  tv: fc.constantFrom('pal', 'ntsc'),
  boards: fc.constantFrom([], ['dtda']),
  roms: fc
    .array(instruction, { minLength: 5, maxLength: 40 })
    .map((instructions) => ({ system: romOf(instructions) })),
});

const END = 50_000;
const options = { seed: 6809, numRuns: 25 };
const digest = (value) =>
  JSON.stringify(value, (_, part) =>
    ArrayBuffer.isView(part) ? Buffer.from(part.buffer).toString('base64') : part,
  );

function drawing(machine) {
  for (const display of machine.displays) display.drawing = true;
  return machine;
}

test('the state and the picture do not depend on how the run is cut up, or on being looked at', () => {
  fc.assert(
    fc.property(config, (settings) => {
      const whole = drawing(new Machine(settings));
      whole.run({ cycles: END });

      const stepped = drawing(new Machine(settings));
      for (let step = 0; stepped.cycles < END; step++) {
        stepped.step();
        if (step % 2000) continue;
        chipViews(stepped);
        for (let address = 0xff00; address <= 0xffff; address++) stepped.peek(address);
        for (const display of stepped.displays) display.still();
      }
      const undrawn = new Machine(settings);
      undrawn.run({ cycles: END });

      expect(digest(stepped.save())).toBe(digest(whole.save()));
      expect(digest(undrawn.save())).toBe(digest(whole.save()));
      expect(digest(stepped.displays[0].lastFrame())).toBe(digest(whole.displays[0].lastFrame()));
    }),
    options,
  );
});

test('a saved state, restored in another machine, has the same future', () => {
  fc.assert(
    fc.property(config, fc.nat(END - 1000), (settings, cut) => {
      const original = new Machine(settings);
      original.input({ kind: 'type', text: 'AB' });
      original.run({ cycles: cut });
      const state = structuredClone(original.save());
      original.run({ cycles: END });

      const other = new Machine(settings);
      other.run({ cycles: 777 });
      other.restore(state);
      other.run({ cycles: END });
      expect(digest(other.save())).toBe(digest(original.save()));
    }),
    options,
  );
});
