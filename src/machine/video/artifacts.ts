/**
 * NTSC artifact colours. Two of the VDG's pixels last one cycle of the colour carrier, so a television takes
 * alternating buff and black for a colour: one where the even pixels are lit, another where the odd ones are.
 * Which is which depends on the phase that the machine happened to start in.
 *
 * Not modelled: the fringes on edges and on green, and the tints of longer patterns.
 */
import { Colour } from '../../chips/mc6847/modes';
import type { Picture } from '../../chips/picture';

/** Each phase is named for the colour of the even pixels, then that of the odd. */
export const ARTIFACT_PHASES = ['none', 'blue-red', 'red-blue'] as const;
export type ArtifactPhase = (typeof ARTIFACT_PHASES)[number];

const BLUE = 0x1080ff;
const RED = 0xff6010;

/** For the VDG's pictures only. */
export function withArtifacts(picture: Picture, phase: ArtifactPhase): Picture {
  if (phase === 'none') return picture;
  const { active, width, palette, pixels: source } = picture;
  const pixels = source.slice();
  for (let y = active.y; y < active.y + active.height; y++) {
    for (let x = 0, at = y * width + active.x; x < active.width; x++, at++) {
      const [left, here, right] = [source[at - 1], source[at], source[at + 1]];
      if (left !== right) continue;
      if (here === Colour.Buff && left === Colour.Black) pixels[at] = palette.length + (x & 1);
      else if (here === Colour.Black && left === Colour.Buff) pixels[at] = palette.length + (~x & 1);
    }
  }
  return { ...picture, pixels, palette: [...palette, ...(phase === 'blue-red' ? [BLUE, RED] : [RED, BLUE])] };
}
