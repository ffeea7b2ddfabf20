import { direct, extended, indexed } from '../addressing';
import { adc, add8, sbc, sub8, test16, test8 } from '../alu';
import type { Core } from '../core';
import { bsr, jsr } from '../flow';
import { store16, store8, storeImmediate16, storeImmediate8, subtractFrom } from '../operands';
import type { Instructions } from './instruction';

/** Rows $8–$B of the opcode map: each operation as immediate, direct, indexed and extended. */
export const sideA = (cpu: Core): Instructions => ({
  // SUBA
  0x80: () => (cpu.a = sub8(cpu, cpu.a, cpu.fetch8())),
  0x90: () => (cpu.a = sub8(cpu, cpu.a, cpu.read8(direct(cpu)))),
  0xa0: () => (cpu.a = sub8(cpu, cpu.a, cpu.read8(indexed(cpu)))),
  0xb0: () => (cpu.a = sub8(cpu, cpu.a, cpu.read8(extended(cpu)))),

  // CMPA
  0x81: () => sub8(cpu, cpu.a, cpu.fetch8()),
  0x91: () => sub8(cpu, cpu.a, cpu.read8(direct(cpu))),
  0xa1: () => sub8(cpu, cpu.a, cpu.read8(indexed(cpu))),
  0xb1: () => sub8(cpu, cpu.a, cpu.read8(extended(cpu))),

  // SBCA
  0x82: () => (cpu.a = sbc(cpu, cpu.a, cpu.fetch8())),
  0x92: () => (cpu.a = sbc(cpu, cpu.a, cpu.read8(direct(cpu)))),
  0xa2: () => (cpu.a = sbc(cpu, cpu.a, cpu.read8(indexed(cpu)))),
  0xb2: () => (cpu.a = sbc(cpu, cpu.a, cpu.read8(extended(cpu)))),

  // SUBD
  0x83: () => (cpu.d = subtractFrom(cpu, cpu.fetch16(), cpu.d)),
  0x93: () => (cpu.d = subtractFrom(cpu, cpu.read16(direct(cpu)), cpu.d)),
  0xa3: () => (cpu.d = subtractFrom(cpu, cpu.read16(indexed(cpu)), cpu.d)),
  0xb3: () => (cpu.d = subtractFrom(cpu, cpu.read16(extended(cpu)), cpu.d)),

  // ANDA
  0x84: () => (cpu.a = test8(cpu, cpu.a & cpu.fetch8())),
  0x94: () => (cpu.a = test8(cpu, cpu.a & cpu.read8(direct(cpu)))),
  0xa4: () => (cpu.a = test8(cpu, cpu.a & cpu.read8(indexed(cpu)))),
  0xb4: () => (cpu.a = test8(cpu, cpu.a & cpu.read8(extended(cpu)))),

  // BITA
  0x85: () => test8(cpu, cpu.a & cpu.fetch8()),
  0x95: () => test8(cpu, cpu.a & cpu.read8(direct(cpu))),
  0xa5: () => test8(cpu, cpu.a & cpu.read8(indexed(cpu))),
  0xb5: () => test8(cpu, cpu.a & cpu.read8(extended(cpu))),

  // LDA
  0x86: () => (cpu.a = test8(cpu, cpu.fetch8())),
  0x96: () => (cpu.a = test8(cpu, cpu.read8(direct(cpu)))),
  0xa6: () => (cpu.a = test8(cpu, cpu.read8(indexed(cpu)))),
  0xb6: () => (cpu.a = test8(cpu, cpu.read8(extended(cpu)))),

  // STA
  0x87: () => storeImmediate8(cpu, cpu.a), // undocumented
  0x97: () => store8(cpu, direct(cpu), cpu.a),
  0xa7: () => store8(cpu, indexed(cpu), cpu.a),
  0xb7: () => store8(cpu, extended(cpu), cpu.a),

  // EORA
  0x88: () => (cpu.a = test8(cpu, cpu.a ^ cpu.fetch8())),
  0x98: () => (cpu.a = test8(cpu, cpu.a ^ cpu.read8(direct(cpu)))),
  0xa8: () => (cpu.a = test8(cpu, cpu.a ^ cpu.read8(indexed(cpu)))),
  0xb8: () => (cpu.a = test8(cpu, cpu.a ^ cpu.read8(extended(cpu)))),

  // ADCA
  0x89: () => (cpu.a = adc(cpu, cpu.a, cpu.fetch8())),
  0x99: () => (cpu.a = adc(cpu, cpu.a, cpu.read8(direct(cpu)))),
  0xa9: () => (cpu.a = adc(cpu, cpu.a, cpu.read8(indexed(cpu)))),
  0xb9: () => (cpu.a = adc(cpu, cpu.a, cpu.read8(extended(cpu)))),

  // ORA
  0x8a: () => (cpu.a = test8(cpu, cpu.a | cpu.fetch8())),
  0x9a: () => (cpu.a = test8(cpu, cpu.a | cpu.read8(direct(cpu)))),
  0xaa: () => (cpu.a = test8(cpu, cpu.a | cpu.read8(indexed(cpu)))),
  0xba: () => (cpu.a = test8(cpu, cpu.a | cpu.read8(extended(cpu)))),

  // ADDA
  0x8b: () => (cpu.a = add8(cpu, cpu.a, cpu.fetch8())),
  0x9b: () => (cpu.a = add8(cpu, cpu.a, cpu.read8(direct(cpu)))),
  0xab: () => (cpu.a = add8(cpu, cpu.a, cpu.read8(indexed(cpu)))),
  0xbb: () => (cpu.a = add8(cpu, cpu.a, cpu.read8(extended(cpu)))),

  // CMPX
  0x8c: () => subtractFrom(cpu, cpu.fetch16(), cpu.x),
  0x9c: () => subtractFrom(cpu, cpu.read16(direct(cpu)), cpu.x),
  0xac: () => subtractFrom(cpu, cpu.read16(indexed(cpu)), cpu.x),
  0xbc: () => subtractFrom(cpu, cpu.read16(extended(cpu)), cpu.x),

  // BSR and JSR
  0x8d: () => bsr(cpu),
  0x9d: () => jsr(cpu, direct(cpu)),
  0xad: () => jsr(cpu, indexed(cpu)),
  0xbd: () => jsr(cpu, extended(cpu)),

  // LDX
  0x8e: () => (cpu.x = test16(cpu, cpu.fetch16())),
  0x9e: () => (cpu.x = test16(cpu, cpu.read16(direct(cpu)))),
  0xae: () => (cpu.x = test16(cpu, cpu.read16(indexed(cpu)))),
  0xbe: () => (cpu.x = test16(cpu, cpu.read16(extended(cpu)))),

  // STX
  0x8f: () => storeImmediate16(cpu, cpu.x), // undocumented
  0x9f: () => store16(cpu, direct(cpu), cpu.x),
  0xaf: () => store16(cpu, indexed(cpu), cpu.x),
  0xbf: () => store16(cpu, extended(cpu), cpu.x),
});
