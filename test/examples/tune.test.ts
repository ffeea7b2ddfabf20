import { expect, test } from 'vitest';
import { example } from '../support/example';

/** The first note's length, and its pitch from the times at which the wave rises. */
function firstNote(x, y) {
  const player = example('tune');
  const { machine } = player;
  machine.input({ kind: 'joystick', side: 'right', x, y, fire: false });
  const start = player.runTo('play').machine.seconds;
  const rises = [];
  for (let before = 0; rises.length <= 60;) {
    const level = player.runTo('sample').machine.mainboard.pia1.a.output >> 2;
    if (before < 8 && level >= 8) rises.push(machine.seconds);
    before = level;
  }
  return { hertz: 60 / (rises[60] - rises[0]), seconds: player.runTo('next').machine.seconds - start };
}

test('the tune starts on an E, and the joystick bends its pitch and its tempo', () => {
  const [centred, left, down] = [firstNote(32, 32), firstNote(0, 32), firstNote(32, 63)];
  expect(centred.hertz / 659).toBeCloseTo(1, 2);
  expect(left.hertz / centred.hertz).toBeCloseTo(0.75, 2);
  expect(down.seconds / centred.seconds).toBeCloseTo(123 / 92, 2);
});
