/** The video system's own registers, by the names in Tandy's Technical Reference Manual. */

/** The last digits of their ports. */
export enum Port {
  Mode = 0x8,
  ColourSelect = 0x9,
  StatusAndIndex = 0xa,
  ClearPen = 0xb,
  SetPen = 0xc,
  ArrayData = 0xe,
  Pages = 0xf,
}

/** 3D8. */
export enum Mode {
  HighResolutionClock = 0x01,
  Graphics = 0x02,
  BlackAndWhite = 0x04,
  VideoEnable = 0x08,
  Dots640 = 0x10,
  BlinkEnable = 0x20,
}

/** 3D9. */
export enum ColourSelect {
  Colour = 0x0f,
  Intensity = 0x10,
  Blue = 0x20,
}

/** 3DA, read. */
export enum Status {
  DisplayInactive = 0x01,
  PenTriggered = 0x02,
  PenSwitchOpen = 0x04,
  VerticalRetrace = 0x08,
  Undriven = 0xf0,
}

/** Written to 3DA, to say where 3DE goes. */
export enum ArrayIndex {
  PaletteMask = 0x01,
  BorderColour = 0x02,
  ModeControl = 0x03,
  FirstPalette = 0x10,
}

/** The array's register 3. */
export enum ModeControl {
  BorderEnable = 0x04,
  FourColours640 = 0x08,
  SixteenColours = 0x10,
}

export interface Registers {
  mode: number;
  colourSelect: number;
  arrayIndex: number;
  paletteMask: number;
  borderColour: number;
  modeControl: number;
  /** 3DF. */
  pages: number;
}

export type RegisterName = keyof Registers;

export const REGISTER_BITS: Readonly<Registers> = {
  mode: 6,
  colourSelect: 6,
  arrayIndex: 5,
  paletteMask: 4,
  borderColour: 4,
  modeControl: 5,
  pages: 8,
};

export function clearedRegisters(): Registers {
  return {
    mode: 0,
    colourSelect: 0,
    arrayIndex: 0,
    paletteMask: 0,
    borderColour: 0,
    modeControl: 0,
    pages: 0,
  };
}

/** How the two bytes fetched for each CRTC character become pixels. */
export enum PixelFormat {
  Text,
  OneBit,
  TwoBits,
  /** The even byte holds bit 0 of eight pixels, and the odd byte bit 1. */
  TwoPlanes,
  FourBits,
}

export function pixelFormat({ mode, modeControl }: Registers): PixelFormat {
  if (!(mode & Mode.Graphics)) return PixelFormat.Text;
  if (modeControl & ModeControl.SixteenColours) return PixelFormat.FourBits;
  if (modeControl & ModeControl.FourColours640) return PixelFormat.TwoPlanes;
  return mode & Mode.Dots640 ? PixelFormat.OneBit : PixelFormat.TwoBits;
}

/** Text is shifted out of the font at one bit a pixel. */
export function bitsPerPixel(format: PixelFormat): number {
  if (format === PixelFormat.FourBits) return 4;
  return format === PixelFormat.TwoBits || format === PixelFormat.TwoPlanes ? 2 : 1;
}

/** In periods of the master clock. */
export function dotsPerCharacter({ mode }: Registers): number {
  return mode & Mode.HighResolutionClock ? 8 : 16;
}
