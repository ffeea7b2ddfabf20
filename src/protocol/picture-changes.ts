import type { Picture } from '../chips/picture';
import { byteChanges, withByteChanges } from './byte-changes';

/** Each part is absent if it is as it was. */
export interface PictureChanges {
  /** With this, the picture starts from nothing, and no earlier one is needed. */
  shape?: Omit<Picture, 'pixels' | 'palette'>;
  palette?: Picture['palette'];
  pixels?: Uint8Array;
}

/** Undefined if there are none. */
export function pictureChanges(before: Picture | undefined, after: Picture): PictureChanges | undefined {
  const { palette } = after;
  const shape = shapeOf(after);
  if (!before || JSON.stringify(shapeOf(before)) !== JSON.stringify(shape))
    return { shape, palette, pixels: byteChanges(undefined, after.pixels) };
  const pixels = byteChanges(before.pixels, after.pixels);
  const recoloured =
    palette.length !== before.palette.length || palette.some((rgb, index) => rgb !== before.palette[index]);
  return recoloured ? { palette, pixels } : pixels && { pixels };
}

/** `before` is left as it was. */
export function withPictureChanges(
  before: Picture | undefined,
  { shape, palette, pixels }: PictureChanges,
): Picture {
  const base = shape ? { ...shape, palette: [], pixels: new Uint8Array(shape.width * shape.height) } : before;
  if (!base) throw new Error('changes have come for a picture that has not');
  return { ...base, palette: palette ?? base.palette, pixels: withByteChanges(base.pixels, pixels) };
}

function shapeOf({ width, height, active, pixelAspect }: Picture): PictureChanges['shape'] {
  return { width, height, active, pixelAspect };
}
