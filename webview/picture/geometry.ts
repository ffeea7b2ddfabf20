/** Which part of a picture is shown, and how large. */
import type { Picture, Rectangle } from '../../src/chips/picture';
import type { Border } from '../../src/protocol/choices';

export interface Size {
  width: number;
  height: number;
}

export type Zoom = 'fit' | number;
export const ZOOMS: readonly Zoom[] = ['fit', 1, 2, 3, 4, 6, 8];

/** Across, in the picture's pixels. */
const THIN_BORDER = 8;

/** A thin border keeps the shape of the area inside it. */
export function framed(picture: Pick<Picture, 'width' | 'height' | 'active'>, border: Border): Rectangle {
  const { width, height, active } = picture;
  if (border === 'full') return { x: 0, y: 0, width, height };
  const across = Math.min(active.x, THIN_BORDER);
  const down = Math.min(active.y, Math.round((across * active.height) / active.width));
  return {
    x: active.x - across,
    y: active.y - down,
    width: active.width + 2 * across,
    height: active.height + 2 * down,
  };
}

/** The largest size within `room` at which a picture has the shape that it has on its monitor. */
export function fit(picture: Pick<Picture, 'width' | 'height' | 'pixelAspect'>, room: Size): Size {
  const aspect = (picture.width * picture.pixelAspect) / picture.height;
  const width = Math.min(room.width, room.height * aspect);
  return { width: Math.round(width), height: Math.round(width / aspect) };
}

/** A pixel's size in CSS pixels: whole numbers of the display's own, as near to its true shape as that allows. */
export function zoomedPixel(zoom: number, pixelAspect: number, displayRatio: number): Size {
  const across = zoom * Math.max(1, Math.round(displayRatio));
  const down = Math.max(1, Math.round(across / pixelAspect));
  return { width: across / displayRatio, height: down / displayRatio };
}

/** The next zoom in or out from the present one. Fit takes its place among the whole numbers. */
export function nextZoom(present: number, fitted: number, direction: 1 | -1): Zoom | undefined {
  const widthAt = (zoom: Zoom): number => (zoom === 'fit' ? fitted : zoom);
  return ZOOMS.filter((zoom) => widthAt(zoom) >= fitted && (widthAt(zoom) - present) * direction > 0)
    .sort((a, b) => (widthAt(a) - widthAt(b)) * direction)
    .at(0);
}

export function enclosing(one: Rectangle, other: Rectangle): Rectangle {
  const [x, y] = [Math.min(one.x, other.x), Math.min(one.y, other.y)];
  const right = Math.max(one.x + one.width, other.x + other.width);
  const bottom = Math.max(one.y + one.height, other.y + other.height);
  return { x, y, width: right - x, height: bottom - y };
}
