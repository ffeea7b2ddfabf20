import { direct, extended, indexed } from '../addressing';
import { asl, asr, clr, com, dec, inc, lsr, neg, rol, ror, xclr, xdec, xnc } from '../alu';
import type { Core } from '../core';
import { jmp } from '../flow';
import { clear, modify, modifyA, modifyB, testAccumulator, testMemory } from '../operands';
import type { Instructions } from './instruction';

/** Rows $0 and $4–$7 of the opcode map: the row is the operand and the column the operation. */
export const unary = (cpu: Core): Instructions => ({
  // Direct
  0x00: () => modify(cpu, direct(cpu), neg),
  0x01: () => modify(cpu, direct(cpu), neg), // undocumented
  0x02: () => modify(cpu, direct(cpu), xnc), // undocumented
  0x03: () => modify(cpu, direct(cpu), com),
  0x04: () => modify(cpu, direct(cpu), lsr),
  0x05: () => modify(cpu, direct(cpu), lsr), // undocumented
  0x06: () => modify(cpu, direct(cpu), ror),
  0x07: () => modify(cpu, direct(cpu), asr),
  0x08: () => modify(cpu, direct(cpu), asl),
  0x09: () => modify(cpu, direct(cpu), rol),
  0x0a: () => modify(cpu, direct(cpu), dec),
  0x0b: () => modify(cpu, direct(cpu), xdec), // undocumented
  0x0c: () => modify(cpu, direct(cpu), inc),
  0x0d: () => testMemory(cpu, direct(cpu)),
  0x0e: () => jmp(cpu, direct(cpu)),
  0x0f: () => clear(cpu, direct(cpu)),

  // Accumulator A
  0x40: () => modifyA(cpu, neg),
  0x41: () => modifyA(cpu, neg), // undocumented
  0x42: () => modifyA(cpu, xnc), // undocumented
  0x43: () => modifyA(cpu, com),
  0x44: () => modifyA(cpu, lsr),
  0x45: () => modifyA(cpu, lsr), // undocumented
  0x46: () => modifyA(cpu, ror),
  0x47: () => modifyA(cpu, asr),
  0x48: () => modifyA(cpu, asl),
  0x49: () => modifyA(cpu, rol),
  0x4a: () => modifyA(cpu, dec),
  0x4b: () => modifyA(cpu, xdec), // undocumented
  0x4c: () => modifyA(cpu, inc),
  0x4d: () => testAccumulator(cpu, cpu.a),
  0x4e: () => modifyA(cpu, xclr), // undocumented
  0x4f: () => modifyA(cpu, clr),

  // Accumulator B
  0x50: () => modifyB(cpu, neg),
  0x51: () => modifyB(cpu, neg), // undocumented
  0x52: () => modifyB(cpu, xnc), // undocumented
  0x53: () => modifyB(cpu, com),
  0x54: () => modifyB(cpu, lsr),
  0x55: () => modifyB(cpu, lsr), // undocumented
  0x56: () => modifyB(cpu, ror),
  0x57: () => modifyB(cpu, asr),
  0x58: () => modifyB(cpu, asl),
  0x59: () => modifyB(cpu, rol),
  0x5a: () => modifyB(cpu, dec),
  0x5b: () => modifyB(cpu, xdec), // undocumented
  0x5c: () => modifyB(cpu, inc),
  0x5d: () => testAccumulator(cpu, cpu.b),
  0x5e: () => modifyB(cpu, xclr), // undocumented
  0x5f: () => modifyB(cpu, clr),

  // Indexed
  0x60: () => modify(cpu, indexed(cpu), neg),
  0x61: () => modify(cpu, indexed(cpu), neg), // undocumented
  0x62: () => modify(cpu, indexed(cpu), xnc), // undocumented
  0x63: () => modify(cpu, indexed(cpu), com),
  0x64: () => modify(cpu, indexed(cpu), lsr),
  0x65: () => modify(cpu, indexed(cpu), lsr), // undocumented
  0x66: () => modify(cpu, indexed(cpu), ror),
  0x67: () => modify(cpu, indexed(cpu), asr),
  0x68: () => modify(cpu, indexed(cpu), asl),
  0x69: () => modify(cpu, indexed(cpu), rol),
  0x6a: () => modify(cpu, indexed(cpu), dec),
  0x6b: () => modify(cpu, indexed(cpu), xdec), // undocumented
  0x6c: () => modify(cpu, indexed(cpu), inc),
  0x6d: () => testMemory(cpu, indexed(cpu)),
  0x6e: () => jmp(cpu, indexed(cpu)),
  0x6f: () => clear(cpu, indexed(cpu)),

  // Extended
  0x70: () => modify(cpu, extended(cpu), neg),
  0x71: () => modify(cpu, extended(cpu), neg), // undocumented
  0x72: () => modify(cpu, extended(cpu), xnc), // undocumented
  0x73: () => modify(cpu, extended(cpu), com),
  0x74: () => modify(cpu, extended(cpu), lsr),
  0x75: () => modify(cpu, extended(cpu), lsr), // undocumented
  0x76: () => modify(cpu, extended(cpu), ror),
  0x77: () => modify(cpu, extended(cpu), asr),
  0x78: () => modify(cpu, extended(cpu), asl),
  0x79: () => modify(cpu, extended(cpu), rol),
  0x7a: () => modify(cpu, extended(cpu), dec),
  0x7b: () => modify(cpu, extended(cpu), xdec), // undocumented
  0x7c: () => modify(cpu, extended(cpu), inc),
  0x7d: () => testMemory(cpu, extended(cpu)),
  0x7e: () => jmp(cpu, extended(cpu)),
  0x7f: () => clear(cpu, extended(cpu)),
});
