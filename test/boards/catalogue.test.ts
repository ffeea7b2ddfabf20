import { expect, it } from 'vitest';
import { InputError } from '../../src/base/input-error';
import { BOARD_TYPES, createBoards } from '../../src/boards/catalogue';

const fit = (...specs) => createBoards(specs, { ticks: () => 0, ticksPerSecond: 1e6 });

it.each([
  ['dtda', 0xff80],
  ['dtda:io=FF90,underline=bit0', 0xff90],
  [' DTDA: io = $ffa0 ', 0xffa0],
  ['dtda:io=0xFF60', 0xff60],
])('fits "%s"', (spec, first) => {
  expect(fit(spec)[0].ports).toEqual({ first, last: first + 15 });
});

it('gives a second board of a kind its own name', () => {
  expect(fit('dtda', 'dtda:io=FF90').map(({ display }) => display.name)).toEqual(['dtda', 'dtda-2']);
});

it.each([
  [['mda'], /no board "mda".*dtda/],
  [['dtda:port=1'], /no option "port".*io, underline/],
  [['dtda:constructor=1'], /no option "constructor"/],
  [['dtda:underline'], /"underline=".*mda or bit0/],
  [['dtda:io=FF84'], /"io=FF84".*ends in 0/],
  [['dtda:io=FFC0'], /"io=FFC0"/],
  [['dtda:io=FF90,io=FFA0'], /io twice/],
  [['dtda', 'dtda:io=FF80'], /"dtda" and "dtda:io=FF80" overlap at \$FF80–\$FF8F/],
  [['dragon-plus', 'dtda:io=FFE0'], /overlap at \$FFE0–\$FFE2\. Move one with io=/],
  [['wordpak2', 'wordpak2'], /overlap at \$FF98–\$FF9C\. Fit only one/],
  [['dragon-plus', 'dgd1v:base=4000'], /overlap at \$4000–\$7FFF\. Move one with base=/],
  [['wordpak-rs:io=FF90'], /options are: none/],
])('refuses %j', (specs, message) => {
  expect(() => fit(...specs)).toThrow(InputError);
  expect(() => fit(...specs)).toThrow(message);
});

it('fits one of every board at once', () => {
  expect(fit(...BOARD_TYPES.map(({ name }) => name))).toHaveLength(BOARD_TYPES.length);
});
