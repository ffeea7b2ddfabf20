import { Pin } from '../../chips/mc6847/modes';
import type { Machine } from '../machine';
import { datasheetName } from './video-mode';

export interface ScreenFormat {
  /** The datasheets' name for how the VDG reads a byte: `CG1` to `RG6`, or `SG4` (which is text too) to `SG24`. */
  mode: string;
  colourSet: number;
  address: number;
}

/** What it takes to draw memory as the VDG is drawing it now. */
export function screenFormat({ mainboard: { sam, video } }: Machine): ScreenFormat {
  const { pins } = video.vdg;
  const name = datasheetName(sam.field('V'), pins);
  return {
    mode: name === 'Text' ? 'SG4' : name,
    colourSet: pins & Pin.Css ? 1 : 0,
    address: sam.videoBase,
  };
}
