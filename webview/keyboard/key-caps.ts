import type { Key } from '../../src/machine/keyboard/keys';
import { keysForSymbol } from '../../src/machine/keyboard/symbols';

/** The Dragons and the CoCo 2 wire their keys differently, but place them alike. */
// prettier-ignore
export const KEY_ROWS: readonly (readonly Key[])[] = [
  ['1', '2', '3', '4', '5', '6', '7', '8', '9', '0', ':', '-', 'BREAK'],
  ['UP', 'Q', 'W', 'E', 'R', 'T', 'Y', 'U', 'I', 'O', 'P', '@', 'LEFT', 'RIGHT'],
  ['DOWN', 'A', 'S', 'D', 'F', 'G', 'H', 'J', 'K', 'L', ';', 'ENTER', 'CLEAR'],
  ['SHIFT', 'Z', 'X', 'C', 'V', 'B', 'N', 'M', ',', '.', '/', 'SHIFT'],
  ['SPACE'],
];

const ARROWS: Partial<Record<Key, string>> = { UP: '↑', DOWN: '↓', LEFT: '←', RIGHT: '→' };
const SHORT: Partial<Record<Key, string>> = {
  SPACE: 'SPC',
  ENTER: 'ENT',
  CLEAR: 'CLR',
  BREAK: 'BRK',
  SHIFT: 'SHF',
};

export function legend(key: Key): string {
  return ARROWS[key] ?? key;
}

export function shortLegend(key: Key): string {
  return SHORT[key] ?? legend(key);
}

/** The sign printed above a key's own, if it has one. */
export function shiftedLegend(key: Key): string | undefined {
  return Array.from('!"#$%&\'()*=+<>?').find((sign) => keysForSymbol(sign)?.at(-1) === key);
}
