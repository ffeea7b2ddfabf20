/** What goes after a value's hex: its decimal, as signed too if that differs, and a byte's character. */
export function describeNumber(value: number, bits: number): string {
  const readings = [String(value)];
  if (value >= 2 ** (bits - 1)) readings.push(String(value - 2 ** bits));
  if (bits === 8 && value >= 0x20 && value < 0x7f) readings.push(`'${String.fromCharCode(value)}'`);
  return readings.join(', ');
}
