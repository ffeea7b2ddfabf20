import { expect, test } from 'vitest';
import { testLabels } from '../../src/extension/testing/test-labels';

test('only labels on code are tests', () => {
  const text =
    'test_a rts\r\ntest_b\r\n test_c: nop\n test_macro\ntest_d fcb 1\ntest_e equ 1\n; test_f\nTEST_G;why';
  expect(testLabels(text).map(({ name, line }) => `${name} ${line}`)).toEqual([
    'test_a 0',
    'test_b 1',
    'test_c 2',
    'TEST_G 7',
  ]);
});
