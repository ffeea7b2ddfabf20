import { expect, test } from 'vitest';
import { fit } from '../../webview/fit';
import { paintRgba } from '../../webview/rgba';
import { isSamePicture } from '../../webview/same-picture';

test('a picture of tall pixels fits a narrow or a low room at 4:3', () => {
  const picture = { width: 640, height: 240, pixelAspect: 0.5 };
  expect(fit(picture, { width: 400, height: 900 })).toEqual({ width: 400, height: 300 });
  expect(fit(picture, { width: 2000, height: 600 })).toEqual({ width: 800, height: 600 });
});

test('palette colours become opaque RGBA', () => {
  const rgba = new Uint8Array(8);
  paintRgba({ pixels: Uint8Array.of(1, 0), palette: [0x102030, 0xff8001] }, rgba.buffer);
  expect([...rgba]).toEqual([0xff, 0x80, 0x01, 0xff, 0x10, 0x20, 0x30, 0xff]);
});

test('a frame is a repeat only if its pixels, colours and shape all are', () => {
  const frame = (change) => ({
    width: 2,
    pixelAspect: 1,
    palette: [0, 1],
    pixels: Uint8Array.of(0, 1),
    ...change,
  });
  expect(isSamePicture(frame(), frame())).toBe(true);
  for (const change of [
    { pixels: Uint8Array.of(0, 0) },
    { palette: [0, 2] },
    { width: 1 },
    { pixelAspect: 2 },
  ]) {
    expect(isSamePicture(frame(), frame(change))).toBe(false);
  }
});
