import { expect, test } from 'vitest';
import { settleChoices } from '../../webview/memory/graphics-choices';
import { PIXEL_FORMATS } from '../../webview/memory/pixel-formats';
import { TestClient } from '../support/test-client';

test.each([
  ['$00', '$FFC0', 'Text and SG4', 0],
  ['$08', '$FFC5', 'SG12', 1],
  ['$10', '$FFC0', 'SG6', 0],
  ['$C8', '$FFC5', 'CG3 (128×96, PMODE 1)', 1],
  ['$F0', '$FFC5', 'RG6 (256×192, PMODE 4)', 0],
])('with %s in $FF22 and a write to %s, graphics start as %s', async (vdg, sam, name, colourSet) => {
  const source = ` org $4000\n lda #${vdg}\n sta $FF22\n sta ${sam}\n sta $FFCD\ndone bra done`;
  const client = await new TestClient(source).runTo('done');
  const { screen } = await client.request('wyvern/memory', { space: '' });
  expect(screen.address).toBe(0x1400);
  expect(settleChoices({}, screen)).toMatchObject({ format: { name }, colourSet });
});

test("what the user sets stays, and the rest is the machine's", () => {
  const screen = { mode: 'CG6', colourSet: 1, address: 0 };
  const format = (name) => PIXEL_FORMATS.find((each) => each.name.startsWith(name));
  expect(settleChoices({ format: format('CG3'), width: 4 }, screen)).toEqual({
    format: format('CG3'),
    colourSet: 1,
    width: 4,
    height: 96,
  });
  expect(settleChoices({ colourSet: 0 }, screen).colourSet).toBe(0);
  expect(settleChoices({ format: format('1 bit') }, screen).colourSet).toBe(0);
});
