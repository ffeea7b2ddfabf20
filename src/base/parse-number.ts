/** `$1F`, `0x1F` or decimal, as settings and the command line take them. */
export function parseNumber(text: string): number | undefined {
  const hex = /^(?:\$|0x)([0-9a-f]+)$/i.exec(text);
  if (hex) return parseInt(hex[1], 16);
  return /^\d+$/.test(text) ? Number(text) : undefined;
}
