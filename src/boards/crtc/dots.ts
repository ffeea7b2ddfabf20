/** Paints text four dots to a write. */

const EVERY_BYTE = 0x01010101;

/** For four dots, bit 3 leftmost, a little-endian word with $FF in the byte of each that is lit. */
const MASKS = Int32Array.from({ length: 16 }, (_, dots) =>
  [8, 4, 2, 1].reduce((mask, bit, x) => (dots & bit ? mask | (0xff << (8 * x)) : mask), 0),
);

const writers = new WeakMap<Uint8Array, DataView>();

/** A view through which words can be written at any dot. Fetch it once a line. */
export function dotWriter(pixels: Uint8Array): DataView {
  let writer = writers.get(pixels);
  if (!writer) writers.set(pixels, (writer = new DataView(pixels.buffer, pixels.byteOffset, pixels.length)));
  return writer;
}

/** Bit 7 of `dots` is leftmost. The colours are indexes into the palette. */
export function writeEightDots(writer: DataView, at: number, dots: number, lit: number, unlit: number): void {
  const background = Math.imul(unlit, EVERY_BYTE);
  const difference = Math.imul(lit ^ unlit, EVERY_BYTE);
  writer.setInt32(at, background ^ (difference & MASKS[dots >> 4]), true);
  writer.setInt32(at + 4, background ^ (difference & MASKS[dots & 0x0f]), true);
}
