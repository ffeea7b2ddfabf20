/** Entering and leaving interrupts, and the instructions that stop the CPU. */
import { Activity, type Core } from './core';
import { Flag } from './flags';
import { Vector } from './pins';
import { pull8, pullRegisters, pushRegisters, Stack, Stacked } from './stack';

function stackState(cpu: Core, set: number): void {
  cpu.bus.idle(1);
  cpu.s = pushRegisters(cpu, cpu.s, set, cpu.u);
}

export function fetchVector(cpu: Core, vector: Vector): void {
  cpu.bus.idle(1);
  cpu.pc = cpu.read16(vector);
  cpu.bus.idle(1);
}

function enterHandler(cpu: Core, vector: Vector, masks: number, from: number): void {
  const returnAddress = cpu.pc;
  cpu.cc |= masks;
  fetchVector(cpu, vector);
  cpu.observer?.interrupted(vector, from, returnAddress);
}

/** IRQ, FIRQ or NMI. After CWAI the entire state is on the stack already, even for FIRQ. */
export function takeInterrupt(cpu: Core, vector: Vector): void {
  const masks = vector === Vector.Irq ? Flag.I : Flag.F | Flag.I;
  if (cpu.activity === Activity.Cwai) {
    cpu.activity = Activity.Running;
    enterHandler(cpu, vector, masks, cpu.instructionAddress);
    return;
  }
  const fast = vector === Vector.Firq;
  cpu.lookAhead();
  cpu.lookAhead();
  cpu.cc = fast ? cpu.cc & ~Flag.E : cpu.cc | Flag.E;
  stackState(cpu, fast ? Stacked.Pc | Stacked.Cc : Stacked.Entire);
  enterHandler(cpu, vector, masks, cpu.pc);
}

/** On its own this is the undocumented $3E, which stacks the entire state without saying so in E. */
export function trap(cpu: Core, vector: Vector, masks = 0): void {
  cpu.lookAhead();
  stackState(cpu, Stacked.Entire);
  enterHandler(cpu, vector, masks, cpu.instructionAddress);
}

export function swi(cpu: Core, vector: Vector): void {
  cpu.cc |= Flag.E;
  trap(cpu, vector, vector === Vector.Swi ? Flag.F | Flag.I : 0);
}

export function rti(cpu: Core): void {
  cpu.lookAhead();
  cpu.cc = pull8(cpu, Stack.S);
  pullRegisters(cpu, Stack.S, cpu.cc & Flag.E ? Stacked.Entire & ~Stacked.Cc : Stacked.Pc);
}

export function sync(cpu: Core): void {
  cpu.lookAhead();
  cpu.activity = Activity.Sync;
}

export function cwai(cpu: Core): void {
  cpu.cc = (cpu.cc & cpu.fetch8()) | Flag.E;
  cpu.lookAhead();
  stackState(cpu, Stacked.Entire);
  cpu.activity = Activity.Cwai;
}

/** Undocumented: a factory test that turns the address bus into a counter. */
export function haltAndCatchFire(cpu: Core): void {
  cpu.runawayAddress = cpu.pc;
  cpu.activity = Activity.Halted;
}
