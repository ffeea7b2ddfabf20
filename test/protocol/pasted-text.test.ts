import { expect, test } from 'vitest';
import { LONGEST_PASTE, pastedText } from '../../src/protocol/pasted-text';

test('line breaks and tabs are typed', () => {
  expect(pastedText('a\tb\r\nc')).toEqual({ text: 'a b\nc' });
});

test('each character left out is named once, an invisible one by its code', () => {
  const { text, warning } = pastedText('{a{😀\u200b');
  expect(text).toBe('a');
  expect(warning).toMatch(/: \{ 😀 U\+200B$/);
});

test('too much is refused whole', () => {
  expect(pastedText('a'.repeat(LONGEST_PASTE + 1))).toEqual({
    text: '',
    warning: expect.stringContaining('at most'),
  });
});
