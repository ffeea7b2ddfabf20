/** Results and their condition codes. Nothing here touches the bus. */
import { Flag } from './flags';
import type { Registers } from './registers';

/* eslint-disable @typescript-eslint/prefer-literal-enum-member -- the bundler inlines enums, but not constants */
enum Flags {
  NZ = Flag.N | Flag.Z,
  NZC = NZ | Flag.C,
  NZV = NZ | Flag.V,
  NZVC = NZV | Flag.C,
  HNZVC = NZVC | Flag.H,
}
/* eslint-enable @typescript-eslint/prefer-literal-enum-member */

export function signed8(byte: number): number {
  return (byte << 24) >> 24;
}

// Z is found without a branch: only zero turns negative when one is taken from it.
function nz8(byte: number): number {
  return ((byte >> 4) & Flag.N) | (((byte - 1) >> 8) & Flag.Z);
}

function nz16(word: number): number {
  return ((word >> 12) & Flag.N) | (((word - 1) >> 16) & Flag.Z);
}

/** The flags of a load, a store, TST and the logical operations. */
export function test8(r: Registers, value: number): number {
  r.cc = (r.cc & ~Flags.NZV) | nz8(value);
  return value;
}

export function test16(r: Registers, value: number): number {
  r.cc = (r.cc & ~Flags.NZV) | nz16(value);
  return value;
}

/** The one flag that LEAX and LEAY set. */
export function testZero(r: Registers, value: number): number {
  r.cc = (r.cc & ~Flag.Z) | (value === 0 ? Flag.Z : 0);
  return value;
}

// Bit n of `carries` is the carry into bit n. V is set when the sign's carries in and out differ.

export function add8(r: Registers, left: number, right: number, carry = 0): number {
  const sum = left + right + carry;
  const carries = left ^ right ^ sum;
  const hv = ((carries << 1) & Flag.H) | (((carries >> 6) ^ (carries >> 7)) & Flag.V);
  r.cc = (r.cc & ~Flags.HNZVC) | hv | nz8(sum & 0xff) | (sum >> 8);
  return sum & 0xff;
}

export function sub8(r: Registers, left: number, right: number, borrow = 0): number {
  const difference = left - right - borrow;
  const carries = left ^ right ^ difference;
  const v = ((carries >> 6) ^ (carries >> 7)) & Flag.V;
  r.cc = (r.cc & ~Flags.NZVC) | v | nz8(difference & 0xff) | (difference >>> 31);
  return difference & 0xff;
}

export function add16(r: Registers, left: number, right: number): number {
  const sum = left + right;
  const carries = left ^ right ^ sum;
  const v = ((carries >> 14) ^ (carries >> 15)) & Flag.V;
  r.cc = (r.cc & ~Flags.NZVC) | v | nz16(sum & 0xffff) | (sum >> 16);
  return sum & 0xffff;
}

export function sub16(r: Registers, left: number, right: number): number {
  const difference = left - right;
  const carries = left ^ right ^ difference;
  const v = ((carries >> 14) ^ (carries >> 15)) & Flag.V;
  r.cc = (r.cc & ~Flags.NZVC) | v | nz16(difference & 0xffff) | (difference >>> 31);
  return difference & 0xffff;
}

export function adc(r: Registers, left: number, right: number): number {
  return add8(r, left, right, r.cc & Flag.C);
}

export function sbc(r: Registers, left: number, right: number): number {
  return sub8(r, left, right, r.cc & Flag.C);
}

export function neg(r: Registers, value: number): number {
  return sub8(r, 0, value);
}

export function com(r: Registers, value: number): number {
  r.cc |= Flag.C;
  return test8(r, value ^ 0xff);
}

function shiftRight(r: Registers, value: number, bit7: number): number {
  const result = bit7 | (value >> 1);
  r.cc = (r.cc & ~Flags.NZC) | nz8(result) | (value & Flag.C);
  return result;
}

export function lsr(r: Registers, value: number): number {
  return shiftRight(r, value, 0);
}

export function ror(r: Registers, value: number): number {
  return shiftRight(r, value, (r.cc & Flag.C) << 7);
}

export function asr(r: Registers, value: number): number {
  return shiftRight(r, value, value & 0x80);
}

function shiftLeft(r: Registers, value: number, bit0: number): number {
  const result = ((value << 1) & 0xff) | bit0;
  r.cc = (r.cc & ~Flags.NZVC) | nz8(result) | (((value ^ result) >> 6) & Flag.V) | (value >> 7);
  return result;
}

export function asl(r: Registers, value: number): number {
  return shiftLeft(r, value, 0);
}

export function rol(r: Registers, value: number): number {
  return shiftLeft(r, value, r.cc & Flag.C);
}

export function dec(r: Registers, value: number): number {
  const result = (value - 1) & 0xff;
  r.cc = (r.cc & ~Flags.NZV) | nz8(result) | (value === 0x80 ? Flag.V : 0);
  return result;
}

export function inc(r: Registers, value: number): number {
  const result = (value + 1) & 0xff;
  r.cc = (r.cc & ~Flags.NZV) | nz8(result) | (value === 0x7f ? Flag.V : 0);
  return result;
}

export function clr(r: Registers): number {
  r.cc = (r.cc & ~Flags.NZVC) | Flag.Z;
  return 0;
}

/** Undocumented: NEG when C is clear, COM when it is set. */
export function xnc(r: Registers, value: number): number {
  return r.cc & Flag.C ? com(r, value) : neg(r, value);
}

/** Undocumented: DEC that also shows the carry out of its addition of $FF. */
export function xdec(r: Registers, value: number): number {
  r.cc = (r.cc & ~Flag.C) | (value === 0 ? 0 : Flag.C);
  return dec(r, value);
}

/** Undocumented: CLR that leaves C alone. */
export function xclr(r: Registers): number {
  return test8(r, 0);
}

export function daa(r: Registers, value: number): number {
  const low = r.cc & Flag.H || (value & 0x0f) > 9 ? 0x06 : 0;
  const high = r.cc & Flag.C || value > 0x99 ? 0x60 : 0;
  const sum = value + low + high;
  r.cc |= sum >> 8;
  return test8(r, sum & 0xff);
}

/** C copies bit 7, so that ADCA #0 rounds the high byte. */
export function mul(r: Registers): void {
  r.d = testZero(r, r.a * r.b);
  r.cc = (r.cc & ~Flag.C) | (r.b >> 7);
}

export function sex(r: Registers): void {
  r.d = signed8(r.b) & 0xffff;
  r.cc = (r.cc & ~Flags.NZ) | nz8(r.b);
}
