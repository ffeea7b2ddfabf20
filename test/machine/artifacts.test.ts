import { expect, test } from 'vitest';
import { withArtifacts } from '../../src/machine/video/artifacts';
import { activeRow, TestMachine } from '../support/test-machine';

test('alternate pixels of PMODE 4 turn blue or red by phase, and solid ones stay', () => {
  const source = ' lda #$F8\n sta $FF22\n ldd #$AA55\n std $0401\n ldd #$FF00\n std $0403\n rts';
  const picture = new TestMachine(source).runToReturn().vdg.still();
  const colours = (phase) => {
    const shown = withArtifacts(picture, phase);
    return [10, 11, 20, 21, 27, 35].map((x) => shown.palette[activeRow(shown, 0)[x]]);
  };
  const [blue, red, buff, black] = [0x1080ff, 0xff6010, 0xf0f0e8, 0];
  expect(colours('blue-red')).toEqual([blue, blue, red, red, buff, black]);
  expect(colours('red-blue')).toEqual([red, red, blue, blue, buff, black]);
  expect(colours('none')).toEqual([buff, black, black, buff, buff, black]);
});
