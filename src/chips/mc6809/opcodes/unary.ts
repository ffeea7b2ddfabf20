import { direct, extended, indexed } from '../addressing';
import { asl, asr, clr, com, dec, inc, lsr, neg, rol, ror, xclr, xdec, xnc } from '../alu';
import { jmp } from '../flow';
import { clear, modify, modifyA, modifyB, testAccumulator, testMemory } from '../operands';
import type { Instructions } from './instruction';

/** Rows $0 and $4–$7 of the opcode map: the row is the operand and the column the operation. */
export const UNARY: Instructions = {
  // Direct
  0x00: (cpu) => modify(cpu, direct(cpu), neg),
  0x01: (cpu) => modify(cpu, direct(cpu), neg), // undocumented
  0x02: (cpu) => modify(cpu, direct(cpu), xnc), // undocumented
  0x03: (cpu) => modify(cpu, direct(cpu), com),
  0x04: (cpu) => modify(cpu, direct(cpu), lsr),
  0x05: (cpu) => modify(cpu, direct(cpu), lsr), // undocumented
  0x06: (cpu) => modify(cpu, direct(cpu), ror),
  0x07: (cpu) => modify(cpu, direct(cpu), asr),
  0x08: (cpu) => modify(cpu, direct(cpu), asl),
  0x09: (cpu) => modify(cpu, direct(cpu), rol),
  0x0a: (cpu) => modify(cpu, direct(cpu), dec),
  0x0b: (cpu) => modify(cpu, direct(cpu), xdec), // undocumented
  0x0c: (cpu) => modify(cpu, direct(cpu), inc),
  0x0d: (cpu) => testMemory(cpu, direct(cpu)),
  0x0e: (cpu) => jmp(cpu, direct(cpu)),
  0x0f: (cpu) => clear(cpu, direct(cpu)),

  // Accumulator A
  0x40: (cpu) => modifyA(cpu, neg),
  0x41: (cpu) => modifyA(cpu, neg), // undocumented
  0x42: (cpu) => modifyA(cpu, xnc), // undocumented
  0x43: (cpu) => modifyA(cpu, com),
  0x44: (cpu) => modifyA(cpu, lsr),
  0x45: (cpu) => modifyA(cpu, lsr), // undocumented
  0x46: (cpu) => modifyA(cpu, ror),
  0x47: (cpu) => modifyA(cpu, asr),
  0x48: (cpu) => modifyA(cpu, asl),
  0x49: (cpu) => modifyA(cpu, rol),
  0x4a: (cpu) => modifyA(cpu, dec),
  0x4b: (cpu) => modifyA(cpu, xdec), // undocumented
  0x4c: (cpu) => modifyA(cpu, inc),
  0x4d: (cpu) => testAccumulator(cpu, cpu.a),
  0x4e: (cpu) => modifyA(cpu, xclr), // undocumented
  0x4f: (cpu) => modifyA(cpu, clr),

  // Accumulator B
  0x50: (cpu) => modifyB(cpu, neg),
  0x51: (cpu) => modifyB(cpu, neg), // undocumented
  0x52: (cpu) => modifyB(cpu, xnc), // undocumented
  0x53: (cpu) => modifyB(cpu, com),
  0x54: (cpu) => modifyB(cpu, lsr),
  0x55: (cpu) => modifyB(cpu, lsr), // undocumented
  0x56: (cpu) => modifyB(cpu, ror),
  0x57: (cpu) => modifyB(cpu, asr),
  0x58: (cpu) => modifyB(cpu, asl),
  0x59: (cpu) => modifyB(cpu, rol),
  0x5a: (cpu) => modifyB(cpu, dec),
  0x5b: (cpu) => modifyB(cpu, xdec), // undocumented
  0x5c: (cpu) => modifyB(cpu, inc),
  0x5d: (cpu) => testAccumulator(cpu, cpu.b),
  0x5e: (cpu) => modifyB(cpu, xclr), // undocumented
  0x5f: (cpu) => modifyB(cpu, clr),

  // Indexed
  0x60: (cpu) => modify(cpu, indexed(cpu), neg),
  0x61: (cpu) => modify(cpu, indexed(cpu), neg), // undocumented
  0x62: (cpu) => modify(cpu, indexed(cpu), xnc), // undocumented
  0x63: (cpu) => modify(cpu, indexed(cpu), com),
  0x64: (cpu) => modify(cpu, indexed(cpu), lsr),
  0x65: (cpu) => modify(cpu, indexed(cpu), lsr), // undocumented
  0x66: (cpu) => modify(cpu, indexed(cpu), ror),
  0x67: (cpu) => modify(cpu, indexed(cpu), asr),
  0x68: (cpu) => modify(cpu, indexed(cpu), asl),
  0x69: (cpu) => modify(cpu, indexed(cpu), rol),
  0x6a: (cpu) => modify(cpu, indexed(cpu), dec),
  0x6b: (cpu) => modify(cpu, indexed(cpu), xdec), // undocumented
  0x6c: (cpu) => modify(cpu, indexed(cpu), inc),
  0x6d: (cpu) => testMemory(cpu, indexed(cpu)),
  0x6e: (cpu) => jmp(cpu, indexed(cpu)),
  0x6f: (cpu) => clear(cpu, indexed(cpu)),

  // Extended
  0x70: (cpu) => modify(cpu, extended(cpu), neg),
  0x71: (cpu) => modify(cpu, extended(cpu), neg), // undocumented
  0x72: (cpu) => modify(cpu, extended(cpu), xnc), // undocumented
  0x73: (cpu) => modify(cpu, extended(cpu), com),
  0x74: (cpu) => modify(cpu, extended(cpu), lsr),
  0x75: (cpu) => modify(cpu, extended(cpu), lsr), // undocumented
  0x76: (cpu) => modify(cpu, extended(cpu), ror),
  0x77: (cpu) => modify(cpu, extended(cpu), asr),
  0x78: (cpu) => modify(cpu, extended(cpu), asl),
  0x79: (cpu) => modify(cpu, extended(cpu), rol),
  0x7a: (cpu) => modify(cpu, extended(cpu), dec),
  0x7b: (cpu) => modify(cpu, extended(cpu), xdec), // undocumented
  0x7c: (cpu) => modify(cpu, extended(cpu), inc),
  0x7d: (cpu) => testMemory(cpu, extended(cpu)),
  0x7e: (cpu) => jmp(cpu, extended(cpu)),
  0x7f: (cpu) => clear(cpu, extended(cpu)),
};
