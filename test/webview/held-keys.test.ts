import { expect, test } from 'vitest';
import { HeldKeys } from '../../webview/keyboard/held-keys';

const stroke = (code, key, shiftKey = false) => ({ code, key, shiftKey });

function holding(...strokes) {
  const keys = new HeldKeys();
  for (const each of strokes) keys.press(each);
  return keys;
}

test.each([
  ['a letter', stroke('KeyA', 'a'), ['A']],
  ['a sign shifted only on the PC', stroke('Semicolon', ':', true), [':']],
  ['a sign shifted only on the Dragon', stroke('Equal', '='), ['SHIFT', '-']],
  ['a French digit', stroke('Digit1', '1', true), ['1']],
  ['SHIFT alone', stroke('ShiftLeft', 'Shift', true), ['SHIFT']],
  ['SHIFT and an arrow', stroke('ArrowLeft', 'ArrowLeft', true), ['SHIFT', 'LEFT']],
  ['SHIFT and space', stroke('Space', ' ', true), ['SHIFT', 'SPACE']],
  ['Escape', stroke('Escape', 'Escape'), ['BREAK']],
])('%s', (_name, pressed, down) => {
  expect(holding(pressed).down()).toEqual(down);
});

test('a key is released though its symbol has changed', () => {
  const keys = holding(stroke('Digit8', '*', true));
  keys.release(stroke('ShiftLeft', 'Shift'));
  expect(keys.down()).toEqual(['SHIFT', ':']);
  keys.release(stroke('Digit8', '8'));
  expect(keys.down()).toEqual([]);
});

test('a machine key stays down while either of its PC keys is', () => {
  const keys = holding(stroke('ArrowLeft', 'ArrowLeft'), stroke('Backspace', 'Backspace'));
  keys.release(stroke('Backspace', 'Backspace'));
  expect(keys.down()).toEqual(['LEFT']);
});

test.each(['F5', 'F10', 'Tab', '~', 'Dead'])('%s is left to VS Code', (key) => {
  expect(new HeldKeys().press(stroke(key, key))).toBe(false);
});

test('releasing all includes SHIFT', () => {
  const keys = holding(stroke('KeyA', 'A', true));
  keys.releaseAll();
  expect(keys.down()).toEqual([]);
});

test.each([
  [stroke('KeyQ', 'a'), ['Q']],
  [stroke('Digit2', '@', true), ['SHIFT', '2']],
  [stroke('Equal', 'Dead'), ['-']],
  [stroke('Minus', 'ß'), [':']],
  [stroke('ArrowUp', 'ArrowUp', true), ['SHIFT', 'UP']],
  [stroke('F5', 'F5'), []],
])('by position, %o', (pressed, down) => {
  const keys = Object.assign(new HeldKeys(), { mode: 'position' });
  keys.press(pressed);
  expect(keys.down()).toEqual(down);
});

test('a Cyrillic layout types the Latin letter on the key', () => {
  expect(holding(stroke('KeyF', 'а')).down()).toEqual(['F']);
});

test('a key that two signs share rises between them', () => {
  const keys = holding(stroke('Minus', '-'));
  expect(keys.makeWayFor(stroke('Minus', '-'))).toBe(false);
  expect(keys.makeWayFor(stroke('Equal', '='))).toBe(true);
  expect(keys.down()).toEqual([]);
});
