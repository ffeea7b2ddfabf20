import { indexed } from '../addressing';
import { daa, mul, sex, testZero } from '../alu';
import { Flag } from '../flags';
import { anySet, branch, lbsr, less, longBranch, rts } from '../flow';
import { cwai, haltAndCatchFire, rti, swi, sync, trap } from '../interrupts';
import { andcc, effective, inherent, modifyA, orcc, shiftCc } from '../operands';
import { Vector } from '../pins';
import { pull, push, Stack } from '../stack';
import { exg, tfr } from '../transfer';
import type { Instructions } from './instruction';

/** Rows $1–$3 of the opcode map, apart from the two prefixes. */
export const CONTROL: Instructions = {
  0x12: (cpu) => cpu.lookAhead(), // NOP
  0x13: sync,
  0x14: haltAndCatchFire, // undocumented
  0x15: haltAndCatchFire, // undocumented
  0x16: (cpu) => longBranch(cpu, true), // LBRA
  0x17: lbsr,
  0x18: shiftCc, // undocumented
  0x19: (cpu) => modifyA(cpu, daa),
  0x1a: orcc,
  0x1b: (cpu) => cpu.lookAhead(), // NOP, undocumented
  0x1c: andcc,
  0x1d: (cpu) => {
    sex(cpu);
    cpu.lookAhead();
  },
  0x1e: exg,
  0x1f: tfr,

  0x20: (cpu) => branch(cpu, true), // BRA
  0x21: (cpu) => branch(cpu, false), // BRN
  0x22: (cpu) => branch(cpu, !anySet(cpu, Flag.C | Flag.Z)), // BHI
  0x23: (cpu) => branch(cpu, anySet(cpu, Flag.C | Flag.Z)), // BLS
  0x24: (cpu) => branch(cpu, !anySet(cpu, Flag.C)), // BCC
  0x25: (cpu) => branch(cpu, anySet(cpu, Flag.C)), // BCS
  0x26: (cpu) => branch(cpu, !anySet(cpu, Flag.Z)), // BNE
  0x27: (cpu) => branch(cpu, anySet(cpu, Flag.Z)), // BEQ
  0x28: (cpu) => branch(cpu, !anySet(cpu, Flag.V)), // BVC
  0x29: (cpu) => branch(cpu, anySet(cpu, Flag.V)), // BVS
  0x2a: (cpu) => branch(cpu, !anySet(cpu, Flag.N)), // BPL
  0x2b: (cpu) => branch(cpu, anySet(cpu, Flag.N)), // BMI
  0x2c: (cpu) => branch(cpu, !less(cpu)), // BGE
  0x2d: (cpu) => branch(cpu, less(cpu)), // BLT
  0x2e: (cpu) => branch(cpu, !less(cpu) && !anySet(cpu, Flag.Z)), // BGT
  0x2f: (cpu) => branch(cpu, less(cpu) || anySet(cpu, Flag.Z)), // BLE

  0x30: (cpu) => (cpu.x = testZero(cpu, effective(cpu, indexed(cpu)))), // LEAX
  0x31: (cpu) => (cpu.y = testZero(cpu, effective(cpu, indexed(cpu)))), // LEAY
  0x32: (cpu) => cpu.loadS(effective(cpu, indexed(cpu))), // LEAS
  0x33: (cpu) => (cpu.u = effective(cpu, indexed(cpu))), // LEAU
  0x34: (cpu) => push(cpu, Stack.S),
  0x35: (cpu) => pull(cpu, Stack.S),
  0x36: (cpu) => push(cpu, Stack.U),
  0x37: (cpu) => pull(cpu, Stack.U),
  // Undocumented: ANDCC, a cycle slower
  0x38: (cpu) => {
    cpu.bus.idle(1);
    andcc(cpu);
  },
  0x39: rts,
  // ABX
  0x3a: (cpu) => {
    cpu.x = (cpu.x + cpu.b) & 0xffff;
    inherent(cpu, 1);
  },
  0x3b: rti,
  0x3c: cwai,
  0x3d: (cpu) => {
    mul(cpu);
    inherent(cpu, 9);
  },
  0x3e: (cpu) => trap(cpu, Vector.Reset), // undocumented
  0x3f: (cpu) => swi(cpu, Vector.Swi),
};
