import type { Picture } from '../src/chips/picture';

/** Looks up a picture's colours into `rgba`, four bytes a pixel, as ImageData has them. */
export function paintRgba({ pixels, palette }: Pick<Picture, 'pixels' | 'palette'>, rgba: ArrayBuffer): void {
  const bytes = Uint8Array.from(palette.flatMap((rgb) => [rgb >> 16, rgb >> 8, rgb, 0xff]));
  const colours = new Uint32Array(bytes.buffer);
  const target = new Uint32Array(rgba);
  for (let index = 0; index < pixels.length; index++) target[index] = colours[pixels[index]];
}
