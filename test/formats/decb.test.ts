import { expect, test } from 'vitest';
import { InputError } from '../../src/base/input-error';
import { isDecb, readDecb, writeDecb } from '../../src/formats/decb';

const image = { segments: [{ address: 0x3000, bytes: Uint8Array.of(0x12, 0x39) }], entry: 0x3001 };
const file = Uint8Array.of(0, 0, 2, 0x30, 0, 0x12, 0x39, 0xff, 0, 0, 0x30, 1);

test('writes and reads blocks and the entry point', () => {
  expect(writeDecb(image)).toEqual(file);
  expect(readDecb(file)).toEqual(image);
  expect(isDecb(file)).toBe(true);
});

test('ignores padding after the end block', () =>
  expect(readDecb(Uint8Array.of(...file, 7, 7))).toEqual(image));

test('an entry point of 0 counts only where something loads there', () => {
  const at = (address) => readDecb(writeDecb({ segments: [{ address, bytes: Uint8Array.of(1) }] })).entry;
  expect([at(0), at(1)]).toEqual([0, undefined]);
});

test('splits a full 64K, whose length does not fit in a header', () => {
  const { segments } = readDecb(writeDecb({ segments: [{ address: 0, bytes: new Uint8Array(0x10000) }] }));
  expect(segments.map(({ address, bytes }) => [address, bytes.length])).toEqual([
    [0, 0xffff],
    [0xffff, 1],
  ]);
});

test.each([
  [file.subarray(0, 6), 'offset 0: the block has 2 bytes, but only 1 remain'],
  [file.subarray(0, 7), 'offset 7: the file ends with no end block'],
  [file.subarray(0, 9), "offset 7: the file ends inside a block's header"],
  [file.with(7, 0x55), 'offset 7: a block begins with $00 or $FF, not $55'],
  [file.with(3, 0xff).with(4, 0xff), 'run past $FFFF'],
])('refuses corrupt file %#', (bytes, cause) => {
  expect(() => readDecb(bytes)).toThrow(InputError);
  expect(() => readDecb(bytes)).toThrow(cause);
  expect(isDecb(bytes)).toBe(false);
});
