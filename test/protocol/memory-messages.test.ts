import { expect, test } from 'vitest';
import { parseFromMemoryPage } from '../../src/protocol/memory-messages';

test('only a well-formed write gets past the page', () => {
  const write = { kind: 'write', space: '', address: 0x400, value: 0xff };
  expect(parseFromMemoryPage(write)).toEqual(write);
  for (const wrong of [{ value: 256 }, { address: -1 }, { address: 0.5 }, { space: 1 }, { kind: 'poke' }])
    expect(parseFromMemoryPage({ ...write, ...wrong })).toBeUndefined();
});
