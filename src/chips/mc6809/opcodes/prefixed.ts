import { direct, extended, indexed } from '../addressing';
import { test16 } from '../alu';
import type { Core } from '../core';
import { Flag } from '../flags';
import { anySet, less, longBranch } from '../flow';
import { swi, trap } from '../interrupts';
import { addTo, store16, storeImmediate16, subtractFrom } from '../operands';
import { Vector } from '../pins';
import type { Instructions } from './instruction';

/** After $10. */
export const page2 = (cpu: Core): Instructions => ({
  0x20: () => longBranch(cpu, true), // LBRA
  0x21: () => longBranch(cpu, false), // LBRN
  0x22: () => longBranch(cpu, !anySet(cpu, Flag.C | Flag.Z)), // LBHI
  0x23: () => longBranch(cpu, anySet(cpu, Flag.C | Flag.Z)), // LBLS
  0x24: () => longBranch(cpu, !anySet(cpu, Flag.C)), // LBCC
  0x25: () => longBranch(cpu, anySet(cpu, Flag.C)), // LBCS
  0x26: () => longBranch(cpu, !anySet(cpu, Flag.Z)), // LBNE
  0x27: () => longBranch(cpu, anySet(cpu, Flag.Z)), // LBEQ
  0x28: () => longBranch(cpu, !anySet(cpu, Flag.V)), // LBVC
  0x29: () => longBranch(cpu, anySet(cpu, Flag.V)), // LBVS
  0x2a: () => longBranch(cpu, !anySet(cpu, Flag.N)), // LBPL
  0x2b: () => longBranch(cpu, anySet(cpu, Flag.N)), // LBMI
  0x2c: () => longBranch(cpu, !less(cpu)), // LBGE
  0x2d: () => longBranch(cpu, less(cpu)), // LBLT
  0x2e: () => longBranch(cpu, !less(cpu) && !anySet(cpu, Flag.Z)), // LBGT
  0x2f: () => longBranch(cpu, less(cpu) || anySet(cpu, Flag.Z)), // LBLE

  0x3e: () => trap(cpu, Vector.Swi2), // undocumented
  0x3f: () => swi(cpu, Vector.Swi2),
  0x8d: () => longBranch(cpu, true), // undocumented: LBRA, not BSR

  // CMPD
  0x83: () => subtractFrom(cpu, cpu.fetch16(), cpu.d),
  0x93: () => subtractFrom(cpu, cpu.read16(direct(cpu)), cpu.d),
  0xa3: () => subtractFrom(cpu, cpu.read16(indexed(cpu)), cpu.d),
  0xb3: () => subtractFrom(cpu, cpu.read16(extended(cpu)), cpu.d),

  // CMPY
  0x8c: () => subtractFrom(cpu, cpu.fetch16(), cpu.y),
  0x9c: () => subtractFrom(cpu, cpu.read16(direct(cpu)), cpu.y),
  0xac: () => subtractFrom(cpu, cpu.read16(indexed(cpu)), cpu.y),
  0xbc: () => subtractFrom(cpu, cpu.read16(extended(cpu)), cpu.y),

  // LDY
  0x8e: () => (cpu.y = test16(cpu, cpu.fetch16())),
  0x9e: () => (cpu.y = test16(cpu, cpu.read16(direct(cpu)))),
  0xae: () => (cpu.y = test16(cpu, cpu.read16(indexed(cpu)))),
  0xbe: () => (cpu.y = test16(cpu, cpu.read16(extended(cpu)))),

  // STY
  0x8f: () => storeImmediate16(cpu, cpu.y), // undocumented
  0x9f: () => store16(cpu, direct(cpu), cpu.y),
  0xaf: () => store16(cpu, indexed(cpu), cpu.y),
  0xbf: () => store16(cpu, extended(cpu), cpu.y),

  // Undocumented: the flags of an addition to D
  0xc3: () => addTo(cpu, cpu.fetch16(), cpu.d),
  0xd3: () => addTo(cpu, cpu.read16(direct(cpu)), cpu.d),
  0xe3: () => addTo(cpu, cpu.read16(indexed(cpu)), cpu.d),
  0xf3: () => addTo(cpu, cpu.read16(extended(cpu)), cpu.d),

  // LDS
  0xce: () => cpu.loadS(test16(cpu, cpu.fetch16())),
  0xde: () => cpu.loadS(test16(cpu, cpu.read16(direct(cpu)))),
  0xee: () => cpu.loadS(test16(cpu, cpu.read16(indexed(cpu)))),
  0xfe: () => cpu.loadS(test16(cpu, cpu.read16(extended(cpu)))),

  // STS
  0xcf: () => storeImmediate16(cpu, cpu.s), // undocumented
  0xdf: () => store16(cpu, direct(cpu), cpu.s),
  0xef: () => store16(cpu, indexed(cpu), cpu.s),
  0xff: () => store16(cpu, extended(cpu), cpu.s),
});

/** After $11. */
export const page3 = (cpu: Core): Instructions => ({
  0x3e: () => trap(cpu, Vector.Firq), // undocumented
  0x3f: () => swi(cpu, Vector.Swi3),
  0x8d: () => longBranch(cpu, true), // undocumented: LBRA, not BSR

  // CMPU
  0x83: () => subtractFrom(cpu, cpu.fetch16(), cpu.u),
  0x93: () => subtractFrom(cpu, cpu.read16(direct(cpu)), cpu.u),
  0xa3: () => subtractFrom(cpu, cpu.read16(indexed(cpu)), cpu.u),
  0xb3: () => subtractFrom(cpu, cpu.read16(extended(cpu)), cpu.u),

  // CMPS
  0x8c: () => subtractFrom(cpu, cpu.fetch16(), cpu.s),
  0x9c: () => subtractFrom(cpu, cpu.read16(direct(cpu)), cpu.s),
  0xac: () => subtractFrom(cpu, cpu.read16(indexed(cpu)), cpu.s),
  0xbc: () => subtractFrom(cpu, cpu.read16(extended(cpu)), cpu.s),

  // Undocumented: the flags of an addition to U
  0xc3: () => addTo(cpu, cpu.fetch16(), cpu.u),
  0xd3: () => addTo(cpu, cpu.read16(direct(cpu)), cpu.u),
  0xe3: () => addTo(cpu, cpu.read16(indexed(cpu)), cpu.u),
  0xf3: () => addTo(cpu, cpu.read16(extended(cpu)), cpu.u),
});
