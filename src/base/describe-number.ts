import { hexDigits } from './hex';
import { InputError } from './input-error';

export type Notation = 'hex' | 'decimal' | 'signed' | 'binary';

export function isPrintable(code: number): boolean {
  return code >= 0x20 && code < 0x7f;
}

export function formatValue({ value, bits }: { value: number; bits: number }): string {
  return `$${hexDigits(value, Math.ceil(bits / 4))}`;
}

export function signed(value: number, bits: number): number {
  return value >= 2 ** (bits - 1) ? value - 2 ** bits : value;
}

/** What goes after a value's hex: its decimal, as signed too if that differs, and a byte's character. */
export function describeNumber(value: number, bits: number): string {
  const readings = [String(value)];
  if (signed(value, bits) < 0) readings.push(String(signed(value, bits)));
  if (bits === 8 && isPrintable(value)) readings.push(`'${String.fromCharCode(value)}'`);
  return readings.join(', ');
}

/** With no notation, hex and then its other readings. */
export function showNumber(value: number, bits: number, notation?: Notation): string {
  switch (notation) {
    case 'hex':
      return formatValue({ value, bits });
    case 'decimal':
      return String(value);
    case 'signed':
      return String(signed(value, bits));
    case 'binary':
      return `%${value.toString(2).padStart(bits, '0')}`;
    case undefined:
      return `${formatValue({ value, bits })} ${describeNumber(value, bits)}`;
  }
}

/** A signed or unsigned value as the bits that `holder` is to be given. */
export function fitted(value: number, bits: number, holder: string): number {
  const limit = 2 ** bits;
  if (value < limit && value >= -limit / 2) return (value + limit) % limit;
  throw new InputError(
    `${holder} holds 0 to ${formatValue({ value: limit - 1, bits })}, so ${value} does not fit`,
  );
}
