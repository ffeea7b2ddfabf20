import type { ProgramImage } from './program-image';

/** Bytes with no header: memory from the lowest address to the highest, with zeros in the gaps. */
export function writeRaw(image: ProgramImage): Uint8Array {
  if (image.raw) return image.raw;
  const segments = image.segments.filter(({ bytes }) => bytes.length > 0);
  if (segments.length === 0) return new Uint8Array();
  const start = segments.reduce((lowest, { address }) => Math.min(lowest, address), Infinity);
  const end = segments.reduce((highest, { address, bytes }) => Math.max(highest, address + bytes.length), 0);
  const file = new Uint8Array(end - start);
  for (const { address, bytes } of segments) file.set(bytes, address - start);
  return file;
}
