/** In the CoCo's order: eight to a row, a column for each bit of $FF02. */
// prettier-ignore
const KEYS_BEFORE_SHIFT = [
  '@', 'A', 'B', 'C', 'D', 'E', 'F', 'G',
  'H', 'I', 'J', 'K', 'L', 'M', 'N', 'O',
  'P', 'Q', 'R', 'S', 'T', 'U', 'V', 'W',
  'X', 'Y', 'Z', 'UP', 'DOWN', 'LEFT', 'RIGHT', 'SPACE',
  '0', '1', '2', '3', '4', '5', '6', '7',
  '8', '9', ':', ';', ',', '-', '.', '/',
  'ENTER', 'CLEAR', 'BREAK',
] as const;

export const KEYS = [...KEYS_BEFORE_SHIFT, 'SHIFT'] as const;
export type Key = (typeof KEYS)[number];

export type KeyLayout = 'dragon' | 'tandy';

/** `row` is the key's bit in $FF00 and `column` its bit in $FF02. */
export interface MatrixPosition {
  row: number;
  column: number;
}

export function isKey(name: string): name is Key {
  return (KEYS as readonly string[]).includes(name);
}

export function matrixPosition(key: Key, layout: KeyLayout): MatrixPosition {
  if (key === 'SHIFT') return { row: 6, column: 7 };
  const index = KEYS_BEFORE_SHIFT.indexOf(key);
  const row = index >> 3;
  // The Dragon wires the two rows of digits first.
  return { row: layout === 'dragon' && row < 6 ? (row + 2) % 6 : row, column: index & 7 };
}
