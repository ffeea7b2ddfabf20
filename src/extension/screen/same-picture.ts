import type { Picture } from '../../chips/picture';

export function isSamePicture(one: Picture, other: Picture): boolean {
  return (
    one.width === other.width &&
    one.pixelAspect === other.pixelAspect &&
    isSameList(one.palette, other.palette) &&
    isSameList(one.pixels, other.pixels)
  );
}

function isSameList(one: ArrayLike<number>, other: ArrayLike<number>): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) {
    if (one[index] !== other[index]) return false;
  }
  return true;
}
