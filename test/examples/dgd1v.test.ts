import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { activeRow, TestMachine } from '../support/test-machine';

test.each(['lwasm', 'asm6809'])('the curve is drawn through the MAP latch (%s)', (dialect) => {
  const demo = new TestMachine(
    readFileSync('examples/dgd1v.asm', 'utf8'),
    { boards: ['dgd1v:map1=high'], dialect },
    { '/project/dgd1v.inc': readFileSync('include/dgd1v.inc', 'utf8') },
  ).runTo('done');
  const secondRow = 0xc040;
  expect(demo.bytes(secondRow, 2)).toEqual([0x80, 0]);
  expect(demo.runTo('idle').bytes(secondRow, 2)).not.toEqual([0x80, 0]);

  const picture = demo.machine.displays[1].still();
  expect(activeRow(picture, 479)).not.toContain(0);
  const inside = Array.from({ length: 238 }, (_, y) => activeRow(picture, 2 * y + 2).slice(2, -2));
  // The curve never runs along itself: each of its 4,096 segments has two pixels of its own, and a corner.
  const pixels = inside.flat().filter(Boolean).length / 2;
  expect(pixels).toBeGreaterThan(2 * 4096);
  expect(pixels).toBeLessThan(3 * 4096);
});
