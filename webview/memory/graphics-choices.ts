import type { ScreenFormat } from '../../src/machine/video/screen-format';
import { PIXEL_FORMATS, type PixelFormat } from './pixel-formats';

/** What the user has set. The rest follows the machine. */
export interface GraphicsChoices {
  format?: PixelFormat;
  colourSet?: number;
  /** A size, as for a sprite, outlasts a change of mode. */
  width?: number;
  height?: number;
}

export function settleChoices(
  choices: GraphicsChoices,
  screen: ScreenFormat | undefined,
): Required<GraphicsChoices> {
  const format =
    choices.format ??
    PIXEL_FORMATS.find(({ vdgMode }) => vdgMode && vdgMode === screen?.mode) ??
    PIXEL_FORMATS[0];
  return {
    format,
    colourSet: choices.colourSet ?? (format.vdgMode && screen ? screen.colourSet : 0),
    width: choices.width ?? format.width,
    height: choices.height ?? format.height,
  };
}
