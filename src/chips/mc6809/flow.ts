/** Branches, jumps, calls and returns. */
import { signed8 } from './alu';
import type { Core } from './core';
import { Flag } from './flags';
import { pull16, push16, Stack } from './stack';

/** N xor V: a signed comparison came out less. */
export function less(cpu: Core): boolean {
  return ((cpu.cc ^ (cpu.cc >> 2)) & Flag.V) !== 0;
}

export function anySet(cpu: Core, flags: number): boolean {
  return (cpu.cc & flags) !== 0;
}

export function branch(cpu: Core, taken: boolean): void {
  const offset = signed8(cpu.fetch8());
  cpu.bus.idle(1);
  if (taken) cpu.pc = (cpu.pc + offset) & 0xffff;
}

export function longBranch(cpu: Core, taken: boolean): void {
  const offset = cpu.fetch16();
  cpu.bus.idle(taken ? 2 : 1);
  if (taken) cpu.pc = (cpu.pc + offset) & 0xffff;
}

export function jmp(cpu: Core, target: number): void {
  cpu.pc = target;
  cpu.observer?.jumped(false);
}

function call(cpu: Core, target: number): void {
  const returnAddress = cpu.pc;
  cpu.s = push16(cpu, cpu.s, returnAddress);
  cpu.pc = target;
  cpu.observer?.called(cpu.instructionAddress, returnAddress);
}

export function jsr(cpu: Core, target: number): void {
  cpu.lookAhead();
  cpu.bus.idle(1);
  call(cpu, target);
}

export function bsr(cpu: Core): void {
  const offset = signed8(cpu.fetch8());
  cpu.bus.idle(3);
  call(cpu, (cpu.pc + offset) & 0xffff);
}

export function lbsr(cpu: Core): void {
  const offset = cpu.fetch16();
  cpu.bus.idle(4);
  call(cpu, (cpu.pc + offset) & 0xffff);
}

export function rts(cpu: Core): void {
  cpu.lookAhead();
  const returnAddress = pull16(cpu, Stack.S);
  cpu.bus.readAndDrop(cpu.s);
  cpu.pc = returnAddress;
  cpu.observer?.jumped(true);
}
