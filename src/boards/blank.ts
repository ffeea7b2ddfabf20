/** What every board's account of a blank picture shares. */

export const VIDEO_RAM_EMPTY = 'Video RAM is empty';

/** For a board that the program may never have meant to use. */
export const NOT_THE_VDG = 'output to the VDG does not show here';

export function isEmpty(bytes: Uint8Array): boolean {
  for (let offset = 0; offset < bytes.length; offset++) if (bytes[offset] !== 0) return false;
  return true;
}
