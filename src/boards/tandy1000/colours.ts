/** From a pixel's value to an index into the palette, and from IRGB to what a monitor shows. */
import { ColourSelect, Mode, ModeControl, PixelFormat, type Registers } from './registers';

export type MonitorKind = 'rgb' | 'composite';

/** The monitor halves the green of colour 6, making dark yellow brown. */
const IRGB = [
  0x000000, 0x0000aa, 0x00aa00, 0x00aaaa, 0xaa0000, 0xaa00aa, 0xaa5500, 0xaaaaaa, 0x555555, 0x5555ff,
  0x55ff55, 0x55ffff, 0xff5555, 0xff55ff, 0xffff55, 0xffffff,
];

/** The 16 colours, and from here on their greys. */
export const FIRST_GREY = IRGB.length;
export const MONITOR_COLOURS: readonly number[] = [...IRGB, ...IRGB.map(grey)];

export const INTENSITY = 8;
const BLUE = 1;

function grey(rgb: number): number {
  const luminance = 0.299 * (rgb >> 16) + 0.587 * ((rgb >> 8) & 0xff) + 0.114 * (rgb & 0xff);
  return Math.round(luminance) * 0x010101;
}

/** Before the mask. */
export function paletteIndex({ mode, colourSelect }: Registers, format: PixelFormat, pixel: number): number {
  const selected = colourSelect & ColourSelect.Colour;
  if (format === PixelFormat.OneBit) return pixel ? selected : 0;
  if (format !== PixelFormat.TwoBits) return pixel;
  if (pixel === 0) return selected;
  // The pixel's two bits are red and green. Black and white ties blue to green: cyan, red and white.
  const blue = mode & Mode.BlackAndWhite ? pixel & 1 : colourSelect & ColourSelect.Blue;
  return (colourSelect & ColourSelect.Intensity ? INTENSITY : 0) | (pixel << 1) | (blue ? BLUE : 0);
}

/** IRGB: the border does not go through the palette. */
export function borderColour({ mode, colourSelect, modeControl, borderColour }: Registers): number {
  if (!(mode & Mode.VideoEnable)) return 0;
  if (modeControl & ModeControl.BorderEnable) return borderColour;
  return mode & Mode.Graphics && mode & Mode.Dots640 ? 0 : colourSelect & ColourSelect.Colour;
}
