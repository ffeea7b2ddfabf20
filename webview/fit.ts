import type { Picture } from '../src/chips/picture';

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
