import { GRAPHICS_MODE_NAMES, Pin } from '../../chips/mc6847/modes';
import type { Machine } from '../machine';
import { SEMIGRAPHICS_BY_V } from './video-mode';

export interface ScreenFormat {
  /** The datasheets' name for how the VDG reads a byte: `CG1` to `RG6`, or `SG4` (which is text too) to `SG24`. */
  mode: string;
  colourSet: number;
  address: number;
}

/** What it takes to draw memory as the VDG is drawing it now. */
export function screenFormat({ mainboard: { sam, video } }: Machine): ScreenFormat {
  const { pins } = video.vdg;
  const blocks = pins & Pin.Gm0 ? 6 : (SEMIGRAPHICS_BY_V[sam.field('V')] ?? 4);
  return {
    mode: pins & Pin.Graphics ? GRAPHICS_MODE_NAMES[(pins >> 1) & 7] : `SG${blocks}`,
    colourSet: pins & Pin.Css ? 1 : 0,
    address: sam.videoBase,
  };
}
