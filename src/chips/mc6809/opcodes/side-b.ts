import { direct, extended, indexed } from '../addressing';
import { adc, add8, sbc, sub8, test16, test8 } from '../alu';
import type { Core } from '../core';
import { haltAndCatchFire } from '../interrupts';
import { addTo, store16, store8, storeImmediate16, storeImmediate8 } from '../operands';
import type { Instructions } from './instruction';

/** Rows $C–$F of the opcode map: each operation as immediate, direct, indexed and extended. */
export const sideB = (cpu: Core): Instructions => ({
  // SUBB
  0xc0: () => (cpu.b = sub8(cpu, cpu.b, cpu.fetch8())),
  0xd0: () => (cpu.b = sub8(cpu, cpu.b, cpu.read8(direct(cpu)))),
  0xe0: () => (cpu.b = sub8(cpu, cpu.b, cpu.read8(indexed(cpu)))),
  0xf0: () => (cpu.b = sub8(cpu, cpu.b, cpu.read8(extended(cpu)))),

  // CMPB
  0xc1: () => sub8(cpu, cpu.b, cpu.fetch8()),
  0xd1: () => sub8(cpu, cpu.b, cpu.read8(direct(cpu))),
  0xe1: () => sub8(cpu, cpu.b, cpu.read8(indexed(cpu))),
  0xf1: () => sub8(cpu, cpu.b, cpu.read8(extended(cpu))),

  // SBCB
  0xc2: () => (cpu.b = sbc(cpu, cpu.b, cpu.fetch8())),
  0xd2: () => (cpu.b = sbc(cpu, cpu.b, cpu.read8(direct(cpu)))),
  0xe2: () => (cpu.b = sbc(cpu, cpu.b, cpu.read8(indexed(cpu)))),
  0xf2: () => (cpu.b = sbc(cpu, cpu.b, cpu.read8(extended(cpu)))),

  // ADDD
  0xc3: () => (cpu.d = addTo(cpu, cpu.fetch16(), cpu.d)),
  0xd3: () => (cpu.d = addTo(cpu, cpu.read16(direct(cpu)), cpu.d)),
  0xe3: () => (cpu.d = addTo(cpu, cpu.read16(indexed(cpu)), cpu.d)),
  0xf3: () => (cpu.d = addTo(cpu, cpu.read16(extended(cpu)), cpu.d)),

  // ANDB
  0xc4: () => (cpu.b = test8(cpu, cpu.b & cpu.fetch8())),
  0xd4: () => (cpu.b = test8(cpu, cpu.b & cpu.read8(direct(cpu)))),
  0xe4: () => (cpu.b = test8(cpu, cpu.b & cpu.read8(indexed(cpu)))),
  0xf4: () => (cpu.b = test8(cpu, cpu.b & cpu.read8(extended(cpu)))),

  // BITB
  0xc5: () => test8(cpu, cpu.b & cpu.fetch8()),
  0xd5: () => test8(cpu, cpu.b & cpu.read8(direct(cpu))),
  0xe5: () => test8(cpu, cpu.b & cpu.read8(indexed(cpu))),
  0xf5: () => test8(cpu, cpu.b & cpu.read8(extended(cpu))),

  // LDB
  0xc6: () => (cpu.b = test8(cpu, cpu.fetch8())),
  0xd6: () => (cpu.b = test8(cpu, cpu.read8(direct(cpu)))),
  0xe6: () => (cpu.b = test8(cpu, cpu.read8(indexed(cpu)))),
  0xf6: () => (cpu.b = test8(cpu, cpu.read8(extended(cpu)))),

  // STB
  0xc7: () => storeImmediate8(cpu, cpu.b), // undocumented
  0xd7: () => store8(cpu, direct(cpu), cpu.b),
  0xe7: () => store8(cpu, indexed(cpu), cpu.b),
  0xf7: () => store8(cpu, extended(cpu), cpu.b),

  // EORB
  0xc8: () => (cpu.b = test8(cpu, cpu.b ^ cpu.fetch8())),
  0xd8: () => (cpu.b = test8(cpu, cpu.b ^ cpu.read8(direct(cpu)))),
  0xe8: () => (cpu.b = test8(cpu, cpu.b ^ cpu.read8(indexed(cpu)))),
  0xf8: () => (cpu.b = test8(cpu, cpu.b ^ cpu.read8(extended(cpu)))),

  // ADCB
  0xc9: () => (cpu.b = adc(cpu, cpu.b, cpu.fetch8())),
  0xd9: () => (cpu.b = adc(cpu, cpu.b, cpu.read8(direct(cpu)))),
  0xe9: () => (cpu.b = adc(cpu, cpu.b, cpu.read8(indexed(cpu)))),
  0xf9: () => (cpu.b = adc(cpu, cpu.b, cpu.read8(extended(cpu)))),

  // ORB
  0xca: () => (cpu.b = test8(cpu, cpu.b | cpu.fetch8())),
  0xda: () => (cpu.b = test8(cpu, cpu.b | cpu.read8(direct(cpu)))),
  0xea: () => (cpu.b = test8(cpu, cpu.b | cpu.read8(indexed(cpu)))),
  0xfa: () => (cpu.b = test8(cpu, cpu.b | cpu.read8(extended(cpu)))),

  // ADDB
  0xcb: () => (cpu.b = add8(cpu, cpu.b, cpu.fetch8())),
  0xdb: () => (cpu.b = add8(cpu, cpu.b, cpu.read8(direct(cpu)))),
  0xeb: () => (cpu.b = add8(cpu, cpu.b, cpu.read8(indexed(cpu)))),
  0xfb: () => (cpu.b = add8(cpu, cpu.b, cpu.read8(extended(cpu)))),

  // LDD
  0xcc: () => (cpu.d = test16(cpu, cpu.fetch16())),
  0xdc: () => (cpu.d = test16(cpu, cpu.read16(direct(cpu)))),
  0xec: () => (cpu.d = test16(cpu, cpu.read16(indexed(cpu)))),
  0xfc: () => (cpu.d = test16(cpu, cpu.read16(extended(cpu)))),

  // STD
  0xcd: () => haltAndCatchFire(cpu), // undocumented
  0xdd: () => store16(cpu, direct(cpu), cpu.d),
  0xed: () => store16(cpu, indexed(cpu), cpu.d),
  0xfd: () => store16(cpu, extended(cpu), cpu.d),

  // LDU
  0xce: () => (cpu.u = test16(cpu, cpu.fetch16())),
  0xde: () => (cpu.u = test16(cpu, cpu.read16(direct(cpu)))),
  0xee: () => (cpu.u = test16(cpu, cpu.read16(indexed(cpu)))),
  0xfe: () => (cpu.u = test16(cpu, cpu.read16(extended(cpu)))),

  // STU
  0xcf: () => storeImmediate16(cpu, cpu.u), // undocumented
  0xdf: () => store16(cpu, direct(cpu), cpu.u),
  0xef: () => store16(cpu, indexed(cpu), cpu.u),
  0xff: () => store16(cpu, extended(cpu), cpu.u),
});
