import { expect, test } from 'vitest';
import { fit } from '../../webview/picture/geometry';
import { paintRgba } from '../../webview/rgba';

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
