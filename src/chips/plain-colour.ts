import type { Picture } from './picture';

/** The one colour, as 0xRRGGBB, of all that is inside the border. Undefined if there are more. */
export function plainColour({ pixels, palette, width, active }: Picture): number | undefined {
  const corner = active.y * width + active.x;
  const first = pixels[corner];
  for (let y = 0; y < active.height; y++) {
    for (let at = corner + y * width, end = at + active.width; at < end; at++)
      if (pixels[at] !== first && palette[pixels[at]] !== palette[first]) return undefined;
  }
  return palette[first];
}
