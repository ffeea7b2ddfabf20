import { expect, test } from 'vitest';
import { writeRaw } from '../../src/formats/raw';

test('fills gaps with zeros, and lets a later segment win', () => {
  const segments = [
    { address: 0x103, bytes: Uint8Array.of(1, 2) },
    { address: 0x100, bytes: Uint8Array.of(3) },
    { address: 0x104, bytes: Uint8Array.of(4) },
  ];
  expect([...writeRaw({ segments })]).toEqual([3, 0, 0, 1, 4]);
});

test('an empty image is an empty file', () => expect(writeRaw({ segments: [] })).toHaveLength(0));
