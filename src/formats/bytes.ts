/** The fields that binary formats are made of. Words have the high byte first. */

export function joinBytes(parts: readonly ArrayLike<number>[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

export function inPieces(bytes: Uint8Array, size: number): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
}

export function byteSum(bytes: Uint8Array | readonly number[]): number {
  let sum = 0;
  for (const byte of bytes) sum += byte;
  return sum & 0xff;
}

export function wordAt(bytes: Uint8Array, offset: number): number {
  return (bytes[offset] << 8) | bytes[offset + 1];
}

export function wordBytes(value: number): number[] {
  return [(value >> 8) & 0xff, value & 0xff];
}

/** A name padded with spaces or zeros. */
export function nameAt(bytes: Uint8Array, offset: number, length: number): string {
  const codes = bytes.subarray(offset, offset + length).map((code) => code || 0x20);
  return String.fromCharCode(...codes)
    .replace(/[^ -~]/g, '?')
    .trimEnd();
}

export function asciiBytes(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** A character for each byte, so that an index is an offset. */
export function asciiText(bytes: Uint8Array): string {
  return new TextDecoder('latin1').decode(bytes);
}
