import type { Picture, Rectangle } from '../src/chips/picture';

export interface Size {
  width: number;
  height: number;
}

/** The largest size within `room` at which a picture has the shape that it has on its monitor. */
export function fit(picture: Pick<Picture, 'width' | 'height' | 'pixelAspect'>, room: Size): Size {
  const aspect = (picture.width * picture.pixelAspect) / picture.height;
  const width = Math.min(room.width, room.height * aspect);
  return { width: Math.round(width), height: Math.round(width / aspect) };
}

export function enclosing(one: Rectangle, other: Rectangle): Rectangle {
  const [x, y] = [Math.min(one.x, other.x), Math.min(one.y, other.y)];
  const right = Math.max(one.x + one.width, other.x + other.width);
  const bottom = Math.max(one.y + one.height, other.y + other.height);
  return { x, y, width: right - x, height: bottom - y };
}
