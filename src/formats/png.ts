import { encode } from 'fast-png';
import type { Picture, Rectangle } from '../chips/picture';

/** An indexed PNG of part of a picture, a pixel for a pixel. */
export function writePng(picture: Picture, { x, y, width, height }: Rectangle): Uint8Array {
  const data = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    const start = (y + row) * picture.width + x;
    data.set(picture.pixels.subarray(start, start + width), row * width);
  }
  const palette = picture.palette.map((colour) => [colour >> 16, (colour >> 8) & 0xff, colour & 0xff]);
  return encode({ width, height, data, depth: 8, channels: 1, palette });
}
