import { InputError } from '../../base/input-error';
import type { Display, Picture } from '../../chips/picture';
import { type Png, readPng, writePng } from '../../formats/png';
import type { FileSystem } from '../../host/file-system';
import { basename } from '../../host/paths';
import type { Check } from './check';

/** `picture == "file.png"`: the active area, as video memory and the registers would give it now. */
export function pictureCheck(display: Display, path: string, files: FileSystem): Check {
  return () => {
    const picture = display.still();
    const difference = compare(picture, files.read(path), basename(path));
    if (!difference) return undefined;
    return { values: [difference], picture: { path, actual: writePng(picture, picture.active) } };
  };
}

/** Colours are compared, not indexes, so a file can be optimised or saved again by another program. */
function compare(picture: Picture, png: Uint8Array | undefined, name: string): string | undefined {
  if (!png) return `there is no saved picture ${name}`;
  let saved: Png;
  try {
    saved = readPng(png, name);
  } catch (error) {
    // As a difference, so that updating the pictures replaces the file.
    if (error instanceof InputError) return error.message;
    throw error;
  }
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
