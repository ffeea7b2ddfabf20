/** The card's two blocks of jumpers, a bit each and set where fitted, and the options that fit them. */
import type { BoardOption } from '../board-type';

/** Each jumper takes one part out of the colour of a lit pixel. */
export enum S1 {
  Blue = 0x01,
  Red = 0x02,
  GreenHigh = 0x04,
  GreenLow = 0x08,
}

export enum S2 {
  Map1Enable = 0x01,
  Map1Low = 0x02,
  Map2Enable = 0x04,
  Map2Low = 0x08,
  NotA14 = 0x10,
  NotA15 = 0x20,
}

/** What one MAP line's pair of jumpers asks of it, in the order of their value: none, EN, LOW, both. */
const MAP_SETTINGS = ['ignore', 'high', 'off', 'low'] as const;
export type MapSetting = (typeof MAP_SETTINGS)[number];

/** In the order of their bits. */
const S1_NAMES = ['blue', 'red', 'green-hi', 'green-lo'];

/** Currents through 680 Ω and 1.5 kΩ, scaled so that both together are full green. */
const GREEN_HIGH = 0xaf00;
const GREEN_LOW = 0x5000;

/** 0xRRGGBB. */
export function litColour(s1: number): number {
  const part = (jumper: S1, level: number): number => (s1 & jumper ? 0 : level);
  return (
    part(S1.Red, 0xff0000) +
    part(S1.GreenHigh, GREEN_HIGH) +
    part(S1.GreenLow, GREEN_LOW) +
    part(S1.Blue, 0xff)
  );
}

export function baseAddress(s2: number): number {
  return (s2 & S2.NotA15 ? 0 : 0x8000) | (s2 & S2.NotA14 ? 0 : 0x4000);
}

export function mapSettings(s2: number): [map1: MapSetting, map2: MapSetting] {
  return [MAP_SETTINGS[s2 & 3], MAP_SETTINGS[(s2 >> 2) & 3]];
}

export function fitS2(base: number, map1: MapSetting, map2: MapSetting): number {
  const address = (base & 0x8000 ? 0 : S2.NotA15) | (base & 0x4000 ? 0 : S2.NotA14);
  return address | (MAP_SETTINGS.indexOf(map2) << 2) | MAP_SETTINGS.indexOf(map1);
}

/** Whether both MAP lines, bits 0 and 1 of `lines`, are as the jumpers ask. */
export function isSelected(s2: number, lines: number): boolean {
  return mapSettings(s2).every(
    (setting, line) => setting === 'ignore' || setting === ((lines >> line) & 1 ? 'high' : 'low'),
  );
}

export const BASE_OPTION: BoardOption<number> = {
  valid: '0000, 4000, 8000 or C000',
  default: 'C000',
  parse(text) {
    const digits = /^(?:\$|0x)?([048c]000|0)$/i.exec(text)?.[1];
    return digits === undefined ? undefined : parseInt(digits, 16);
  },
};

export const S1_OPTION: BoardOption<number> = {
  valid: `none, or any of ${S1_NAMES.join(', ')} joined by +`,
  default: 'none',
  parse(text) {
    if (/^(none)?$/i.test(text)) return 0;
    const bits = text.split('+').map((name) => S1_NAMES.indexOf(name.trim().toLowerCase()));
    return bits.includes(-1) ? undefined : bits.reduce((fitted, bit) => fitted | (1 << bit), 0);
  },
};
