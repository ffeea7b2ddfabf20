/** Upper-case hex digits with no prefix. */
export function hexDigits(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** As in a dump: `8E 04 00`. */
export function hexBytes(bytes: Iterable<number>, separator = ' '): string {
  return Array.from(bytes, (byte) => hexDigits(byte, 2)).join(separator);
}

/** Motorola's notation: `$1F`. */
export function hex8(value: number): string {
  return `$${hexDigits(value, 2)}`;
}

/** Motorola's notation: `$0400`. */
export function hex16(value: number): string {
  return `$${hexDigits(value, 4)}`;
}
