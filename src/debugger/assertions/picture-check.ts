import { convertIndexedToRgb, decode } from 'fast-png';
import { basename } from 'pathe';
import type { FileSystem } from '../../assembler/file-system';
import type { Display, Picture } from '../../chips/picture';
import { writePng } from '../../formats/png';
import type { Check } from './check';

interface SavedPicture {
  width: number;
  height: number;
  /** 0xRRGGBB. */
  colourAt(pixel: number): number;
}

/** `picture == "file.png"`: the active area, as video memory and the registers would give it now. */
export function pictureCheck(display: Display, path: string, files: FileSystem): Check {
  return () => {
    const picture = display.still();
    const difference = compare(picture, files.read(path), basename(path));
    if (!difference) return undefined;
    return { values: [difference], picture: { path, actual: writePng(picture, picture.active) } };
  };
}

function compare(picture: Picture, png: Uint8Array | undefined, name: string): string | undefined {
  if (!png) return `there is no saved picture ${name}`;
  const saved = readPng(png);
  if (!saved) return `${name} is not an indexed or 8-bit colour PNG`;
  const { x: left, y: top, width, height } = picture.active;
  if (saved.width !== width || saved.height !== height)
    return `the picture is ${width}×${height}, but ${name} is ${saved.width}×${saved.height}`;

  let count = 0;
  let first = '';
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const colour = picture.palette[picture.pixels[(top + y) * picture.width + left + x]];
      if (colour !== saved.colourAt(y * width + x) && count++ === 0) first = `${x},${y}`;
    }
  }
  return count
    ? `${count} of ${width * height} pixels differ from ${name}, the first at ${first}`
    : undefined;
}

/** Colours are compared, not indexes, so a file can be optimised or saved again by another program. */
function readPng(bytes: Uint8Array): SavedPicture | undefined {
  try {
    const png = decode(bytes);
    const { width, height } = png;
    const palette = png.channels === 1 ? png.palette : undefined;
    if (!palette && (png.depth !== 8 || png.channels < 3)) return undefined;
    const data = palette ? convertIndexedToRgb(png) : png.data;
    const step = palette ? palette[0].length : png.channels;
    return {
      width,
      height,
      colourAt: (pixel) =>
        (data[pixel * step] << 16) | (data[pixel * step + 1] << 8) | data[pixel * step + 2],
    };
  } catch {
    return undefined;
  }
}
