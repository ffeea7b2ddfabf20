import { expect, test } from 'vitest';
import { Colour } from '../../src/chips/mc6847/modes';
import { vdgView } from '../../src/machine/views/vdg-view';
import { example } from '../support/example';
import { activeRow } from '../support/test-machine';

test('it draws two boxes, a disc and two lines', () => {
  const picture = example('modes').runTo('again').vdg.still();
  const at = ([x, y]) => activeRow(picture, y)[x];
  const { Green, Yellow, Red, Blue } = Colour;
  // prettier-ignore
  const points = [[0, 96], [2, 96], [4, 96], [64, 96], [70, 96], [182, 96], [190, 96], [252, 96], [254, 96]];
  expect(points.map(at)).toEqual([Yellow, Red, Green, Blue, Yellow, Yellow, Green, Red, Yellow]);
  expect(at([254, 191])).toBe(Red);
});

test('keys go through the 14 classes and back to the prompt', () => {
  const dragon = example('modes').runTo('wait');
  const classes = Array.from({ length: 14 }, () => {
    dragon.type(' ').runTo('show').runTo('wait');
    return vdgView(dragon.machine).registers[0].meaning.split('class ')[1];
  });
  expect(classes).toEqual([0, 1, 2, 3, 4, 5, 6].flatMap((v) => [`${v} wide`, `${v} narrow`]));
  expect(dragon.type(' ').runTo('show').runTo('wait').text().trim()).toBe('PRESS ANY KEY TO CHANGE MODE');
});
