/** What the MC6847 makes of a byte in each of its modes. */
import { glyphDot } from './font';

/** The mode pins as one number. */
export enum Pin {
  Css = 0x01,
  Gm0 = 0x02,
  Gm1 = 0x04,
  Gm2 = 0x08,
  Graphics = 0x10,
}

/** The pins that come with each byte. D7 drives A/S and D6 drives INV, so that those two follow the data. */
export enum Data {
  Inverse = 0x40,
  Semigraphics = 0x80,
  External = 0x100,
}

export enum Colour {
  Green,
  Yellow,
  Blue,
  Red,
  Buff,
  Cyan,
  Magenta,
  Orange,
  Black,
  DarkGreen,
  DarkOrange,
  BrightOrange,
}

/** By Colour. Nominal: no two televisions agree. */
export const PALETTE: readonly number[] = [
  0x10e010, 0xf0f040, 0x3020e0, 0xc01030, 0xf0f0e8, 0x10d090, 0xf020f0, 0xf07010, 0x000000, 0x004000,
  0x481000, 0xf8b040,
];

/** By GM2-GM0. */
export const GRAPHICS_MODE_NAMES = ['CG1', 'RG1', 'CG2', 'RG2', 'CG3', 'RG3', 'CG6', 'RG6'] as const;

export function graphicsMode(pins: number): number {
  return (pins >> 1) & 7;
}

/** Wide modes show 16 bytes on a line; text and the narrow modes show 32. */
export function isWide(pins: number): boolean {
  const WIDE_MODES = 0b0010_1011;
  return (pins & Pin.Graphics) !== 0 && ((WIDE_MODES >> graphicsMode(pins)) & 1) === 1;
}

export function borderColour(pins: number): Colour {
  return pins & Pin.Graphics ? firstColour(pins) : Colour.Black;
}

/** Every Colour that some byte can show in a mode, those of text or of the lowest pixel values first. */
export function coloursShown(pins: number): number[] {
  const external = pins & Pin.Gm0 ? Data.External : 0;
  const lastDots = Array.from({ length: 0x100 }, (_, data) => dotColour(pins, data | external, 11, 7));
  return [...new Set([patternColour(pins, 0, 7), patternColour(pins, 1, 7), ...lastDots])];
}

/** The Colour of the dot that bit `7 - x` of the data makes, on a row (0 to 11) of the character cell. */
export function dotColour(pins: number, data: number, row: number, x: number): number {
  if (!(pins & Pin.Graphics) && data & Data.Semigraphics) return semigraphicsDot(pins, data, row, x);
  return patternColour(pins, loadedPattern(pins, data, row), x);
}

/** The eight bits that a byte puts in the shift register. With no external character ROM, the byte stands in. */
export function loadedPattern(pins: number, data: number, row: number): number {
  if (pins & Pin.Graphics || data & Data.Semigraphics) return data & 0xff;
  let pattern = 0;
  if (data & Data.External) pattern = data & 0xff;
  else for (let x = 0; x < 8; x++) if (glyphDot(data, row, x)) pattern |= 0x80 >> x;
  return data & Data.Inverse ? pattern ^ 0xff : pattern;
}

/** The Colour of the dot that bit `7 - x` of the shift register makes, as graphics or as text. */
export function patternColour(pins: number, pattern: number, x: number): number {
  if (pins & Pin.Graphics) return graphicsDot(pins, pattern, x);
  const bright = (pattern << x) & 0x80;
  if (pins & Pin.Css) return bright ? Colour.BrightOrange : Colour.DarkOrange;
  return bright ? Colour.Green : Colour.DarkGreen;
}

function firstColour(pins: number): Colour {
  return pins & Pin.Css ? Colour.Buff : Colour.Green;
}

function graphicsDot(pins: number, data: number, x: number): number {
  if (!(pins & Pin.Gm0)) return firstColour(pins) + ((data >> (6 - (x & 6))) & 3);
  if ((data << x) & 0x80) return firstColour(pins);
  return pins & Pin.Css ? Colour.Black : Colour.DarkGreen;
}

/** The bit that lights the block which a dot is in, as a mask. */
export function semigraphicsBit(data: number, row: number, x: number): number {
  const pair = data & Data.External ? 2 - Math.floor(row / 4) : 1 - Math.floor(row / 6);
  return 1 << (2 * pair + (x < 4 ? 1 : 0));
}

function semigraphicsDot(pins: number, data: number, row: number, x: number): number {
  const sixBlocks = (data & Data.External) !== 0;
  if (!(data & semigraphicsBit(data, row, x))) return Colour.Black;
  return sixBlocks ? firstColour(pins) + ((data >> 6) & 3) : (data >> 4) & 7;
}
