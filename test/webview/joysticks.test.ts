import { afterEach, expect, test, vi } from 'vitest';
import { stickNotice } from '../../webview/joysticks/stick-notice';
import { stickFromGamepad, stickFromKeys, stickFromPoint } from '../../webview/joysticks/stick-positions';
import { Switches } from '../../webview/joysticks/switches';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const pad = (axes, ...down) => ({
  axes,
  buttons: Array.from({ length: 16 }, (_, index) => ({ pressed: down.includes(index) })),
});

test('the mouse reaches both ends and no further', () => {
  expect(stickFromPoint({ x: -0.2, y: 1.2 }, true)).toEqual({ x: 0, y: 63, fire: true });
});

test('opposite keys cancel', () => {
  const down = ['KeyA', 'KeyD', 'KeyW', 'Space'];
  expect(stickFromKeys('wasd', (code) => down.includes(code))).toEqual({ x: 32, y: 0, fire: false });
});

test.each([
  [pad([0.05, -0.08]), { x: 32, y: 32, fire: false }],
  [pad([1, -0.56], 2), { x: 63, y: 15, fire: true }],
  [pad([0, 0], 14, 13), { x: 0, y: 63, fire: false }],
])('gamepad %#', (gamepad, stick) => {
  expect(stickFromGamepad(gamepad)).toEqual(stick);
});

test('a forbidden gamepad is explained', () => {
  vi.stubGlobal('navigator', {
    getGamepads() {
      throw new Error('disallowed by permissions policy');
    },
  });
  expect(stickNotice('left', 'gamepad1').text).toContain('does not allow');
});

test('a tap lasts long enough to be seen, and a second press is not cut short by it', () => {
  vi.useFakeTimers();
  const switches = new Switches(() => {});
  switches.set('Space', true);
  switches.set('Space', false);
  vi.advanceTimersByTime(60);
  expect(switches.isDown('Space')).toBe(true);
  switches.set('Space', true);
  vi.advanceTimersByTime(500);
  expect(switches.isDown('Space')).toBe(true);
  switches.releaseAll();
  vi.advanceTimersByTime(1);
  expect(switches.isDown('Space')).toBe(false);
});
