import type { Core } from './core';

/** The postbyte of a push or pull. */
export enum Stacked {
  Cc = 0x01,
  A = 0x02,
  B = 0x04,
  Dp = 0x08,
  X = 0x10,
  Y = 0x20,
  /** U on the S stack, S on the U stack. */
  OtherPointer = 0x40,
  Pc = 0x80,
  Entire = 0xff,
}

// A push takes a stack pointer and returns where it ends up.

function push8(cpu: Core, pointer: number, value: number): number {
  const top = (pointer - 1) & 0xffff;
  cpu.bus.write(top, value);
  return top;
}

export function push16(cpu: Core, pointer: number, value: number): number {
  return push8(cpu, push8(cpu, pointer, value & 0xff), value >> 8);
}

export function pushRegisters(cpu: Core, pointer: number, set: number, otherPointer: number): number {
  if (set & Stacked.Pc) pointer = push16(cpu, pointer, cpu.pc);
  if (set & Stacked.OtherPointer) pointer = push16(cpu, pointer, otherPointer);
  if (set & Stacked.Y) pointer = push16(cpu, pointer, cpu.y);
  if (set & Stacked.X) pointer = push16(cpu, pointer, cpu.x);
  if (set & Stacked.Dp) pointer = push8(cpu, pointer, cpu.dp);
  if (set & Stacked.B) pointer = push8(cpu, pointer, cpu.b);
  if (set & Stacked.A) pointer = push8(cpu, pointer, cpu.a);
  if (set & Stacked.Cc) pointer = push8(cpu, pointer, cpu.cc);
  return pointer;
}

export enum Stack {
  S,
  U,
}

export function pull8(cpu: Core, stack: Stack): number {
  const top = stack === Stack.S ? cpu.s : cpu.u;
  if (stack === Stack.S) cpu.s = (top + 1) & 0xffff;
  else cpu.u = (top + 1) & 0xffff;
  return cpu.read8(top);
}

export function pull16(cpu: Core, stack: Stack): number {
  return (pull8(cpu, stack) << 8) | pull8(cpu, stack);
}

/** Ends, as the chip does, by reading one byte more than it needs. */
export function pullRegisters(cpu: Core, stack: Stack, set: number): void {
  if (set & Stacked.Cc) cpu.cc = pull8(cpu, stack);
  if (set & Stacked.A) cpu.a = pull8(cpu, stack);
  if (set & Stacked.B) cpu.b = pull8(cpu, stack);
  if (set & Stacked.Dp) cpu.dp = pull8(cpu, stack);
  if (set & Stacked.X) cpu.x = pull16(cpu, stack);
  if (set & Stacked.Y) cpu.y = pull16(cpu, stack);
  if (set & Stacked.OtherPointer) {
    if (stack === Stack.S) cpu.u = pull16(cpu, stack);
    else cpu.loadS(pull16(cpu, stack));
  }
  if (set & Stacked.Pc) cpu.pc = pull16(cpu, stack);
  cpu.bus.readAndDrop(stack === Stack.S ? cpu.s : cpu.u);
  if (set & Stacked.Pc) cpu.observer?.jumped(stack === Stack.S);
}

/** PSHS and PSHU. */
export function push(cpu: Core, stack: Stack): void {
  const set = cpu.fetch8();
  cpu.bus.idle(2);
  cpu.bus.readAndDrop(stack === Stack.S ? cpu.s : cpu.u);
  if (stack === Stack.S) cpu.s = pushRegisters(cpu, cpu.s, set, cpu.u);
  else cpu.u = pushRegisters(cpu, cpu.u, set, cpu.s);
}

/** PULS and PULU. */
export function pull(cpu: Core, stack: Stack): void {
  const set = cpu.fetch8();
  cpu.bus.idle(2);
  pullRegisters(cpu, stack, set);
}
