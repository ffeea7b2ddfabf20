import { expect, test } from 'vitest';
import { KEYS } from '../../src/machine/keyboard/keys';
import { KEY_ROWS } from '../../webview/keyboard/key-caps';

test('the clickable keyboard has every key once, and SHIFT twice', () => {
  expect(KEY_ROWS.flat().sort()).toEqual([...KEYS, 'SHIFT'].sort());
});
