/** The latch, the jumpers and the beam, as the debugger shows them. */
import { hex16, hexDigits } from '../../base/hex';
import { type Contents, field, labelledFields, type RegisterView } from '../../chips/register-view';
import { baseAddress, isSelected, litColour, type MapSetting, mapSettings } from './jumpers';
import { FRAME_RATE, LINE_RATE, VISIBLE_COLUMNS, VISIBLE_LINES } from './vga-timing';

/** By the value of S1. */
const COLOUR_NAMES = [
  ['white', 'yellow', 'cyan', 'green'],
  ['pink', 'orange', 'azure', 'dark green'],
  ['light pink', 'amber', 'sky blue', 'mid green'],
  ['magenta', 'red', 'blue', 'black: nothing shows'],
].flat();

const CONDITIONS: Record<MapSetting, string> = {
  ignore: 'ignored',
  high: 'must be high',
  low: 'must be low',
  off: 'disables the card (LOW without EN)',
};

export function summary(s2: number, latch: number): string {
  const place = isSelected(s2, latch) ? `at ${hex16(baseAddress(s2))}` : 'not selected';
  return `320×240, ${(LINE_RATE / 1000).toFixed(2)} kHz, ${FRAME_RATE.toFixed(2)} Hz, ${place}`;
}

export function latchView(latch: Contents, s2: number): RegisterView {
  return {
    ...latch,
    name: 'MAP latch',
    bits: 2,
    meaning: `the ${isSelected(s2, latch.value) ? 'card' : 'machine'} answers at ${hex16(baseAddress(s2))}`,
    ...labelledFields(
      ['MAP1', 'MAP2'].map((name, bit) => field(latch, name, bit, 1, ['low', 'high'])),
      'M2 M1',
    ),
  };
}

export function s1View(s1: Contents): RegisterView {
  const colour = litColour(s1.value);
  const parts = { '/BLUE': 'blue', '/RED': 'red', '/GREEN-HI': 'strong green', '/GREEN-LO': 'weak green' };
  return {
    ...s1,
    name: 'S1 Colour jumpers',
    bits: 4,
    meaning: `${COLOUR_NAMES[s1.value]} (#${hexDigits(colour, 6)})`,
    warning: colour === 0,
    swatches: [colour],
    ...labelledFields(
      Object.entries(parts).map(([name, part], bit) =>
        field(s1, name, bit, 1, [`open: ${part} on`, `fitted: ${part} off`]),
      ),
      '/GL /GH /R /B',
    ),
  };
}

export function s2View(s2: Contents): RegisterView {
  const [map1, map2] = mapSettings(s2.value);
  const jumpers: [name: string, open: string, fitted: string][] = [
    ['MAP1EN', 'MAP1 is not looked at', 'MAP1 selects the card'],
    ['MAP1LOW', 'active high', 'active low'],
    ['MAP2EN', 'MAP2 is not looked at', 'MAP2 selects the card'],
    ['MAP2LOW', 'active high', 'active low'],
    ['/A14', 'A14 must be 1', 'A14 must be 0'],
    ['/A15', 'A15 must be 1', 'A15 must be 0'],
  ];
  return {
    ...s2,
    name: 'S2 Address jumpers',
    bits: 6,
    meaning: `base ${hex16(baseAddress(s2.value))}, MAP1 ${CONDITIONS[map1]}, MAP2 ${CONDITIONS[map2]}`,
    warning: map1 === 'off' || map2 === 'off',
    ...labelledFields(
      jumpers.map(([name, open, fitted], bit) =>
        field(s2, name, bit, 1, [`open: ${open}`, `fitted: ${fitted}`]),
      ),
      'A15 A14 M2L M2E M1L M1E',
    ),
  };
}

export function beamViews({ line, column }: { line: number; column: number }): RegisterView[] {
  const row = line < VISIBLE_LINES ? `pixel row ${line >> 1}` : 'vertical blanking';
  const pixels = column < VISIBLE_COLUMNS ? `pixels ${column * 8}–${column * 8 + 7}` : 'horizontal blanking';
  return [
    { name: 'Line', value: line, bits: 10, meaning: row, live: true },
    { name: 'Column', value: column, bits: 6, meaning: pixels, live: true },
  ];
}
