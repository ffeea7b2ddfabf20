import { expect, test } from 'vitest';
import { bandOutline, lineAtPoint } from '../../webview/explain/band-shapes';

const strip = { x: 100, y: -10, width: 40, height: 312 };

test('a band runs along its lines as the beam does', () => {
  expect(bandOutline({ from: 2.25, to: 2.5 }, strip)).toBe('M110 -8H120v1H110Z');
  expect(bandOutline({ from: 2.5, to: 6 }, strip)).toBe('M120 -8H140v1H120ZM100 -7H140v3H100Z');
});

test('a point of the strip is a time, and no other point is', () => {
  expect(lineAtPoint({ x: 110, y: -7.5 }, strip)).toBe(2.25);
  expect(lineAtPoint({ x: 99, y: 0 }, strip)).toBeUndefined();
});
