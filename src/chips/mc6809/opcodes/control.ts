import { indexed } from '../addressing';
import { daa, mul, sex, testZero } from '../alu';
import type { Core } from '../core';
import { Flag } from '../flags';
import { anySet, branch, lbsr, less, longBranch, rts } from '../flow';
import { cwai, haltAndCatchFire, rti, swi, sync, trap } from '../interrupts';
import { andcc, effective, inherent, modifyA, orcc, shiftCc } from '../operands';
import { Vector } from '../pins';
import { pull, push, Stack } from '../stack';
import { exg, tfr } from '../transfer';
import type { Instructions } from './instruction';

/** Rows $1–$3 of the opcode map, apart from the two prefixes. */
export const control = (cpu: Core): Instructions => ({
  0x12: () => cpu.lookAhead(), // NOP
  0x13: () => sync(cpu),
  0x14: () => haltAndCatchFire(cpu), // undocumented
  0x15: () => haltAndCatchFire(cpu), // undocumented
  0x16: () => longBranch(cpu, true), // LBRA
  0x17: () => lbsr(cpu),
  0x18: () => shiftCc(cpu), // undocumented
  0x19: () => modifyA(cpu, daa),
  0x1a: () => orcc(cpu),
  0x1b: () => cpu.lookAhead(), // NOP, undocumented
  0x1c: () => andcc(cpu),
  0x1d: () => {
    sex(cpu);
    cpu.lookAhead();
  },
  0x1e: () => exg(cpu),
  0x1f: () => tfr(cpu),

  0x20: () => branch(cpu, true), // BRA
  0x21: () => branch(cpu, false), // BRN
  0x22: () => branch(cpu, !anySet(cpu, Flag.C | Flag.Z)), // BHI
  0x23: () => branch(cpu, anySet(cpu, Flag.C | Flag.Z)), // BLS
  0x24: () => branch(cpu, !anySet(cpu, Flag.C)), // BCC
  0x25: () => branch(cpu, anySet(cpu, Flag.C)), // BCS
  0x26: () => branch(cpu, !anySet(cpu, Flag.Z)), // BNE
  0x27: () => branch(cpu, anySet(cpu, Flag.Z)), // BEQ
  0x28: () => branch(cpu, !anySet(cpu, Flag.V)), // BVC
  0x29: () => branch(cpu, anySet(cpu, Flag.V)), // BVS
  0x2a: () => branch(cpu, !anySet(cpu, Flag.N)), // BPL
  0x2b: () => branch(cpu, anySet(cpu, Flag.N)), // BMI
  0x2c: () => branch(cpu, !less(cpu)), // BGE
  0x2d: () => branch(cpu, less(cpu)), // BLT
  0x2e: () => branch(cpu, !less(cpu) && !anySet(cpu, Flag.Z)), // BGT
  0x2f: () => branch(cpu, less(cpu) || anySet(cpu, Flag.Z)), // BLE

  0x30: () => (cpu.x = testZero(cpu, effective(cpu, indexed(cpu)))), // LEAX
  0x31: () => (cpu.y = testZero(cpu, effective(cpu, indexed(cpu)))), // LEAY
  0x32: () => cpu.loadS(effective(cpu, indexed(cpu))), // LEAS
  0x33: () => (cpu.u = effective(cpu, indexed(cpu))), // LEAU
  0x34: () => push(cpu, Stack.S),
  0x35: () => pull(cpu, Stack.S),
  0x36: () => push(cpu, Stack.U),
  0x37: () => pull(cpu, Stack.U),
  // Undocumented: ANDCC, a cycle slower
  0x38: () => {
    cpu.bus.idle(1);
    andcc(cpu);
  },
  0x39: () => rts(cpu),
  // ABX
  0x3a: () => {
    cpu.x = (cpu.x + cpu.b) & 0xffff;
    inherent(cpu, 1);
  },
  0x3b: () => rti(cpu),
  0x3c: () => cwai(cpu),
  0x3d: () => {
    mul(cpu);
    inherent(cpu, 9);
  },
  0x3e: () => trap(cpu, Vector.Reset), // undocumented
  0x3f: () => swi(cpu, Vector.Swi),
});
