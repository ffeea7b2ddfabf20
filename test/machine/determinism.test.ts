import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Machine } from '../../src/machine/machine';
import { chipViews } from '../../src/machine/views/chip-views';
import { digest, randomMachine } from '../support/random-machines';

const END = 50_000;
const options = { seed: 6809, numRuns: 25 };

function drawing(machine) {
  for (const display of machine.displays) display.drawing = true;
  return machine;
}

test('the state and the picture do not depend on how the run is cut up, or on being looked at', () => {
  fc.assert(
    fc.property(randomMachine, (settings) => {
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
    fc.property(randomMachine, fc.nat(END - 1000), (settings, cut) => {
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
