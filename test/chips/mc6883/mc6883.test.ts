import { expect, test } from 'vitest';
import { Mc6883 } from '../../../src/chips/mc6883/mc6883';

function samAfter(...addresses) {
  const sam = new Mc6883('mode5');
  for (const address of addresses) sam.write(address);
  return sam;
}

function fetch(sam, count) {
  for (let i = 0; i < count; i++) sam.counter.count(1);
}

test('odd addresses set bits and even ones clear them', () => {
  const sam = samAfter(0xffc1, 0xffc5, 0xffc7, 0xffc9, 0xffd3, 0xffd5, 0xffd9, 0xffdd, 0xffdf, 0xffc0);
  const fields = ['V', 'F', 'P1', 'R', 'M', 'TY'].map((name) => sam.field(name));
  expect(fields).toEqual([4, 0x43, 1, 2, 2, 1]);
  expect(sam.videoBase).toBe(0x8600);
});

test('the page bit applies only in map type 0', () => {
  expect(samAfter(0xffd5).ramAddress(0x1234)).toBe(0x9234);
  expect(samAfter(0xffd5, 0xffdf).ramAddress(0x1234)).toBe(0x1234);
  expect([0x7fff, 0x8000].map((address) => samAfter().isRam(address))).toEqual([true, false]);
  expect([0xfeff, 0xff00].map((address) => samAfter(0xffdf).isRam(address))).toEqual([true, false]);
});

test('at the address-dependent rate, a slow cycle waits to get back in step', () => {
  const sam = samAfter(0xffd7);
  const [ram, rom, pia0, pia1] = [0x1000, 0x8000, 0xff1f, 0xff20];
  const ticks = [ram, rom, ram, pia1, rom, pia0, rom, rom, rom, ram, ram].map((address) =>
    sam.timeCycle(address),
  );
  expect(ticks).toEqual([16, 15, 17, 15, 8, 25, 15, 8, 8, 17, 16]);
});

test('a new base waits for the rise of FS', () => {
  const sam = samAfter(0xffc9);
  expect(sam.counter.address).toBe(0);
  sam.fieldSyncRose();
  expect(sam.counter.address).toBe(0x400);
});

test('a divider that is not selected keeps counting', () => {
  const sam = samAfter(0xffc5, 0xffc3);
  fetch(sam, 32);
  // Mode 2 divides by 3, and one of its three lines has gone by already.
  sam.write(0xffc4);
  fetch(sam, 32);
  expect(sam.counter.address).toBe(32);
  fetch(sam, 32);
  expect(sam.counter.address).toBe(64);
});

test('switching away from a divider whose output is high clocks the counter', () => {
  const sam = samAfter(0xffc5);
  fetch(sam, 32);
  expect(sam.counter.address).toBe(0);
  sam.write(0xffc3);
  expect(sam.counter.address).toBe(32);
});
