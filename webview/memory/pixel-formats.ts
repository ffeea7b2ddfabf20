/** The ways in which bytes can be read as a picture. */
import { MONITOR_COLOURS } from '../../src/boards/tandy1000/colours';
import { Data, dotColour, GRAPHICS_MODE_NAMES, isWide, PALETTE, Pin } from '../../src/chips/mc6847/modes';
import type { Picture } from '../../src/chips/picture';

export interface PixelFormat {
  name: string;
  /** As `ScreenFormat` names it. Absent for a board's. */
  vdgMode?: string;
  /** The pixels that one byte makes. */
  across: number;
  down: number;
  /** A whole screen, in bytes across and rows down. */
  width: number;
  height: number;
  /** A pixel's width over its height. */
  aspect: number;
  palette: readonly number[];
  colour(byte: number, x: number, row: number, colourSet: number): number;
}

export interface Layout {
  start: number;
  /** In bytes. */
  width: number;
  /** In rows of bytes. */
  height: number;
  colourSet: number;
}

const GRAPHICS_ROWS = [64, 64, 64, 96, 96, 192, 192, 192];
const PMODES = ['', '', '', ', PMODE 0', ', PMODE 1', ', PMODE 2', ', PMODE 3', ', PMODE 4'];

function vdgGraphics(name: string, mode: number): PixelFormat {
  const pins = Pin.Graphics | (mode << 1);
  const across = pins & Pin.Gm0 ? 8 : 4;
  const [width, height] = [isWide(pins) ? 16 : 32, GRAPHICS_ROWS[mode]];
  return {
    name: `${name} (${width * across}×${height}${PMODES[mode]})`,
    vdgMode: name,
    across,
    down: 1,
    width,
    height,
    aspect: 256 / (width * across) / (192 / height),
    palette: PALETTE,
    colour: (byte, x, _row, colourSet) => dotColour(pins | colourSet, byte, 0, (x * 8) / across),
  };
}

/** The SAM's taller semigraphics fetch a new row of bytes every `down` lines of the 12 in a character. */
function vdgCharacters(vdgMode: string, down: number, external = 0): PixelFormat {
  return {
    name: vdgMode === 'SG4' ? 'Text and SG4' : vdgMode,
    vdgMode,
    across: 8,
    down,
    width: 32,
    height: 192 / down,
    aspect: 1,
    palette: PALETTE,
    colour: (byte, x, row, colourSet) => dotColour(colourSet, byte | external, row % 12, x),
  };
}

/** The leftmost pixel is in the top bits. Each colour set lists IRGB colours. */
function packed(
  name: string,
  bits: number,
  width: number,
  aspect: number,
  colourSets: number[][],
): PixelFormat {
  return {
    name,
    across: 8 / bits,
    down: 1,
    width,
    height: 200,
    aspect,
    palette: MONITOR_COLOURS,
    colour: (byte, x, _row, colourSet) =>
      colourSets[colourSet % colourSets.length][(byte >> (8 - bits * (x + 1))) & ((1 << bits) - 1)],
  };
}

export const PIXEL_FORMATS: readonly PixelFormat[] = [
  ...GRAPHICS_MODE_NAMES.map(vdgGraphics).reverse(),
  vdgCharacters('SG4', 12),
  vdgCharacters('SG6', 12, Data.External),
  vdgCharacters('SG8', 3),
  vdgCharacters('SG12', 2),
  vdgCharacters('SG24', 1),
  packed('1 bit a pixel', 1, 40, 1, [
    [0, 15],
    [15, 0],
  ]),
  packed('2 bits a pixel', 2, 80, 1, [
    [0, 2, 4, 6],
    [0, 3, 5, 7],
  ]),
  packed('4 bits a pixel', 4, 80, 2, [Array.from({ length: 16 }, (_, colour) => colour)]),
];

/** It stops at the last row that begins in memory. */
export function drawBytes(
  bytes: Uint8Array,
  format: PixelFormat,
  layout: Layout,
): Pick<Picture, 'width' | 'height' | 'pixels' | 'palette'> {
  const { across, down, palette } = format;
  const rows = Math.max(1, Math.min(layout.height, Math.ceil((bytes.length - layout.start) / layout.width)));
  const [width, height] = [layout.width * across, rows * down];
  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      pixels[y * width + x] = format.colour(
        bytes[addressOfPixel(format, layout, x, y)] ?? 0,
        x % across,
        y,
        layout.colourSet,
      );
  }
  return { width, height, pixels, palette };
}

export function addressOfPixel(
  { across, down }: PixelFormat,
  { start, width }: Layout,
  x: number,
  y: number,
): number {
  return start + Math.floor(y / down) * width + Math.floor(x / across);
}
