import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrange } from '../../webview/page-layout';
import { fit, framed, nextZoom, zoomedPixel } from '../../webview/picture/geometry';
import { syncSpans } from '../../webview/registers/sync-spans';
import { paintRgba } from '../../webview/rgba';

test('a picture of tall pixels fits a narrow or a low room at 4:3', () => {
  const picture = { width: 640, height: 240, pixelAspect: 0.5 };
  expect(fit(picture, { width: 400, height: 900 })).toEqual({ width: 400, height: 300 });
  expect(fit(picture, { width: 2000, height: 600 })).toEqual({ width: 800, height: 600 });
});

test('a thin border keeps the shape, and is never more than there is', () => {
  const vdg = { width: 320, height: 240, active: { x: 32, y: 24, width: 256, height: 192 } };
  expect(framed(vdg, 'thin')).toEqual({ x: 24, y: 18, width: 272, height: 204 });
  expect(framed(vdg, 'full')).toEqual({ x: 0, y: 0, width: 320, height: 240 });
  const whole = { x: 0, y: 0, width: 640, height: 480 };
  expect(framed({ ...whole, active: whole }, 'thin')).toEqual(whole);
});

test("a zoomed pixel is whole dots of the user's display, at any scaling", () => {
  expect(zoomedPixel(2, 1, 1)).toEqual({ width: 2, height: 2 });
  expect(zoomedPixel(2, 0.648, 1)).toEqual({ width: 2, height: 3 });
  expect(zoomedPixel(3, 1, 1.25)).toEqual({ width: 3 / 1.25, height: 3 / 1.25 });
  expect(zoomedPixel(3, 1, 2)).toEqual({ width: 3, height: 3 });
});

test('the wheel goes from Fit to the next larger whole number, and back no further', () => {
  expect([nextZoom(1.8, 1.8, 1), nextZoom(4, 1.8, 1), nextZoom(8, 1.8, 1)]).toEqual([2, 6, undefined]);
  expect([nextZoom(3, 1.8, -1), nextZoom(2, 1.8, -1), nextZoom(1.8, 1.8, -1)]).toEqual([2, 'fit', undefined]);
  expect([nextZoom(0.67, 0.67, 1), nextZoom(1, 1.8, 1)]).toEqual([1, 'fit']);
});

test('the tools go beside the picture only in a wide panel', () => {
  expect(arrange(504, 668, 668).toolsWidth).toBeUndefined();
  expect(arrange(1010, 668, 668)).toEqual({ pictureHeight: 549, toolsWidth: 270 });
});

test('when the panel loses height, the picture keeps its size for as long as it fits', () => {
  const sizes = fc.tuple(fc.integer({ min: 200, max: 2000 }), fc.integer({ min: 200, max: 1400 }));
  const keepsSize = ([width, tallest], lost) => {
    const before = arrange(width, tallest, tallest);
    const height = tallest - lost;
    expect(arrange(width, height, tallest)).toEqual({
      ...before,
      pictureHeight: Math.min(before.pictureHeight, height - 22),
    });
  };
  fc.assert(fc.property(sizes, fc.nat(170), keepsSize), { seed: 768 });
});

test('a sync pulse that passes the end of the line goes on at its start', () => {
  const spans = (start, length) => syncSpans({ total: 98, displayed: 80, beam: 0, sync: { start, length } });
  expect(spans(82, 15)).toEqual([[82, 15]]);
  expect(spans(90, 15)).toEqual([
    [90, 8],
    [0, 7],
  ]);
  expect(spans(0, 200)).toEqual([[0, 98]]);
});

test('palette colours become opaque RGBA', () => {
  const rgba = new Uint8Array(8);
  paintRgba({ pixels: Uint8Array.of(1, 0), palette: [0x102030, 0xff8001] }, rgba.buffer);
  expect([...rgba]).toEqual([0xff, 0x80, 0x01, 0xff, 0x10, 0x20, 0x30, 0xff]);
});
