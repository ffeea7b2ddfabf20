import { direct, extended, indexed } from '../addressing';
import { adc, add8, sbc, sub8, test16, test8 } from '../alu';
import { haltAndCatchFire } from '../interrupts';
import { addTo, store16, store8, storeImmediate16, storeImmediate8 } from '../operands';
import type { Instructions } from './instruction';

/** Rows $C–$F of the opcode map: each operation as immediate, direct, indexed and extended. */
export const SIDE_B: Instructions = {
  // SUBB
  0xc0: (cpu) => (cpu.b = sub8(cpu, cpu.b, cpu.fetch8())),
  0xd0: (cpu) => (cpu.b = sub8(cpu, cpu.b, cpu.read8(direct(cpu)))),
  0xe0: (cpu) => (cpu.b = sub8(cpu, cpu.b, cpu.read8(indexed(cpu)))),
  0xf0: (cpu) => (cpu.b = sub8(cpu, cpu.b, cpu.read8(extended(cpu)))),

  // CMPB
  0xc1: (cpu) => sub8(cpu, cpu.b, cpu.fetch8()),
  0xd1: (cpu) => sub8(cpu, cpu.b, cpu.read8(direct(cpu))),
  0xe1: (cpu) => sub8(cpu, cpu.b, cpu.read8(indexed(cpu))),
  0xf1: (cpu) => sub8(cpu, cpu.b, cpu.read8(extended(cpu))),

  // SBCB
  0xc2: (cpu) => (cpu.b = sbc(cpu, cpu.b, cpu.fetch8())),
  0xd2: (cpu) => (cpu.b = sbc(cpu, cpu.b, cpu.read8(direct(cpu)))),
  0xe2: (cpu) => (cpu.b = sbc(cpu, cpu.b, cpu.read8(indexed(cpu)))),
  0xf2: (cpu) => (cpu.b = sbc(cpu, cpu.b, cpu.read8(extended(cpu)))),

  // ADDD
  0xc3: (cpu) => (cpu.d = addTo(cpu, cpu.fetch16(), cpu.d)),
  0xd3: (cpu) => (cpu.d = addTo(cpu, cpu.read16(direct(cpu)), cpu.d)),
  0xe3: (cpu) => (cpu.d = addTo(cpu, cpu.read16(indexed(cpu)), cpu.d)),
  0xf3: (cpu) => (cpu.d = addTo(cpu, cpu.read16(extended(cpu)), cpu.d)),

  // ANDB
  0xc4: (cpu) => (cpu.b = test8(cpu, cpu.b & cpu.fetch8())),
  0xd4: (cpu) => (cpu.b = test8(cpu, cpu.b & cpu.read8(direct(cpu)))),
  0xe4: (cpu) => (cpu.b = test8(cpu, cpu.b & cpu.read8(indexed(cpu)))),
  0xf4: (cpu) => (cpu.b = test8(cpu, cpu.b & cpu.read8(extended(cpu)))),

  // BITB
  0xc5: (cpu) => test8(cpu, cpu.b & cpu.fetch8()),
  0xd5: (cpu) => test8(cpu, cpu.b & cpu.read8(direct(cpu))),
  0xe5: (cpu) => test8(cpu, cpu.b & cpu.read8(indexed(cpu))),
  0xf5: (cpu) => test8(cpu, cpu.b & cpu.read8(extended(cpu))),

  // LDB
  0xc6: (cpu) => (cpu.b = test8(cpu, cpu.fetch8())),
  0xd6: (cpu) => (cpu.b = test8(cpu, cpu.read8(direct(cpu)))),
  0xe6: (cpu) => (cpu.b = test8(cpu, cpu.read8(indexed(cpu)))),
  0xf6: (cpu) => (cpu.b = test8(cpu, cpu.read8(extended(cpu)))),

  // STB
  0xc7: (cpu) => storeImmediate8(cpu, cpu.b), // undocumented
  0xd7: (cpu) => store8(cpu, direct(cpu), cpu.b),
  0xe7: (cpu) => store8(cpu, indexed(cpu), cpu.b),
  0xf7: (cpu) => store8(cpu, extended(cpu), cpu.b),

  // EORB
  0xc8: (cpu) => (cpu.b = test8(cpu, cpu.b ^ cpu.fetch8())),
  0xd8: (cpu) => (cpu.b = test8(cpu, cpu.b ^ cpu.read8(direct(cpu)))),
  0xe8: (cpu) => (cpu.b = test8(cpu, cpu.b ^ cpu.read8(indexed(cpu)))),
  0xf8: (cpu) => (cpu.b = test8(cpu, cpu.b ^ cpu.read8(extended(cpu)))),

  // ADCB
  0xc9: (cpu) => (cpu.b = adc(cpu, cpu.b, cpu.fetch8())),
  0xd9: (cpu) => (cpu.b = adc(cpu, cpu.b, cpu.read8(direct(cpu)))),
  0xe9: (cpu) => (cpu.b = adc(cpu, cpu.b, cpu.read8(indexed(cpu)))),
  0xf9: (cpu) => (cpu.b = adc(cpu, cpu.b, cpu.read8(extended(cpu)))),

  // ORB
  0xca: (cpu) => (cpu.b = test8(cpu, cpu.b | cpu.fetch8())),
  0xda: (cpu) => (cpu.b = test8(cpu, cpu.b | cpu.read8(direct(cpu)))),
  0xea: (cpu) => (cpu.b = test8(cpu, cpu.b | cpu.read8(indexed(cpu)))),
  0xfa: (cpu) => (cpu.b = test8(cpu, cpu.b | cpu.read8(extended(cpu)))),

  // ADDB
  0xcb: (cpu) => (cpu.b = add8(cpu, cpu.b, cpu.fetch8())),
  0xdb: (cpu) => (cpu.b = add8(cpu, cpu.b, cpu.read8(direct(cpu)))),
  0xeb: (cpu) => (cpu.b = add8(cpu, cpu.b, cpu.read8(indexed(cpu)))),
  0xfb: (cpu) => (cpu.b = add8(cpu, cpu.b, cpu.read8(extended(cpu)))),

  // LDD
  0xcc: (cpu) => (cpu.d = test16(cpu, cpu.fetch16())),
  0xdc: (cpu) => (cpu.d = test16(cpu, cpu.read16(direct(cpu)))),
  0xec: (cpu) => (cpu.d = test16(cpu, cpu.read16(indexed(cpu)))),
  0xfc: (cpu) => (cpu.d = test16(cpu, cpu.read16(extended(cpu)))),

  // STD
  0xcd: haltAndCatchFire, // undocumented
  0xdd: (cpu) => store16(cpu, direct(cpu), cpu.d),
  0xed: (cpu) => store16(cpu, indexed(cpu), cpu.d),
  0xfd: (cpu) => store16(cpu, extended(cpu), cpu.d),

  // LDU
  0xce: (cpu) => (cpu.u = test16(cpu, cpu.fetch16())),
  0xde: (cpu) => (cpu.u = test16(cpu, cpu.read16(direct(cpu)))),
  0xee: (cpu) => (cpu.u = test16(cpu, cpu.read16(indexed(cpu)))),
  0xfe: (cpu) => (cpu.u = test16(cpu, cpu.read16(extended(cpu)))),

  // STU
  0xcf: (cpu) => storeImmediate16(cpu, cpu.u), // undocumented
  0xdf: (cpu) => store16(cpu, direct(cpu), cpu.u),
  0xef: (cpu) => store16(cpu, indexed(cpu), cpu.u),
  0xff: (cpu) => store16(cpu, extended(cpu), cpu.u),
};
