/** How each kind of instruction moves its operand between the bus and the ALU. */
import { add16, clr, sub16, test16, test8 } from './alu';
import type { Core } from './core';
import { Flag } from './flags';
import type { Registers } from './registers';

type UnaryOperation = (registers: Registers, value: number) => number;

export function modify(cpu: Core, address: number, operation: UnaryOperation): void {
  const result = operation(cpu, cpu.read8(address));
  cpu.lookAhead();
  cpu.bus.write(address, result);
}

/** CLR reads its operand like the others, which is how it can acknowledge a PIA. */
export function clear(cpu: Core, address: number): void {
  cpu.bus.readAndDrop(address);
  cpu.lookAhead();
  cpu.bus.write(address, clr(cpu));
}

export function modifyA(cpu: Core, operation: UnaryOperation): void {
  cpu.a = operation(cpu, cpu.a);
  cpu.lookAhead();
}

export function modifyB(cpu: Core, operation: UnaryOperation): void {
  cpu.b = operation(cpu, cpu.b);
  cpu.lookAhead();
}

/** TST takes as long as the instructions that write their result back. */
export function testMemory(cpu: Core, address: number): void {
  test8(cpu, cpu.read8(address));
  cpu.bus.idle(2);
}

export function testAccumulator(cpu: Core, value: number): void {
  test8(cpu, value);
  cpu.bus.idle(1);
}

export function store8(cpu: Core, address: number, value: number): void {
  cpu.bus.write(address, test8(cpu, value));
}

export function store16(cpu: Core, address: number, value: number): void {
  cpu.write16(address, test16(cpu, value));
}

/** Undocumented: an 8-bit store to an immediate operand sets the flags and writes nothing. */
export function storeImmediate8(cpu: Core, value: number): void {
  cpu.fetch8();
  test8(cpu, value);
}

/** Undocumented: a 16-bit store to an immediate operand overwrites only its second byte. */
export function storeImmediate16(cpu: Core, value: number): void {
  cpu.fetch8();
  cpu.bus.write(cpu.pc, test16(cpu, value) & 0xff);
  cpu.pc = (cpu.pc + 1) & 0xffff;
}

// The ALU is eight bits wide, so 16-bit arithmetic costs one more cycle. The operand comes before the
// register because `CMPX ,X++` compares the X that its own addressing has moved.

export function addTo(cpu: Core, operand: number, register: number): number {
  cpu.lookAhead();
  return add16(cpu, register, operand);
}

export function subtractFrom(cpu: Core, operand: number, register: number): number {
  cpu.lookAhead();
  return sub16(cpu, register, operand);
}

/** The last cycle of LEA. */
export function effective(cpu: Core, address: number): number {
  cpu.bus.idle(1);
  return address;
}

export function inherent(cpu: Core, idleCycles: number): void {
  cpu.lookAhead();
  cpu.bus.idle(idleCycles);
}

export function orcc(cpu: Core): void {
  cpu.cc |= cpu.fetch8();
  cpu.lookAhead();
}

export function andcc(cpu: Core): void {
  cpu.cc &= cpu.fetch8();
  cpu.lookAhead();
}

/** Undocumented $18: masks CC with the next opcode and shifts it left; Z also lands in V. */
export function shiftCc(cpu: Core): void {
  const mask = cpu.read8(cpu.pc);
  cpu.cc = (((cpu.cc & mask) << 1) & 0xff) | ((cpu.cc & Flag.Z) >> 1);
}
