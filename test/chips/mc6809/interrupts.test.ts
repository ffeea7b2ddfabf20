import { describe, expect, it, vi } from 'vitest';
import { Flag } from '../../../src/chips/mc6809/flags';
import { Activity } from '../../../src/chips/mc6809/mc6809';
import { InterruptInput, Vector } from '../../../src/chips/mc6809/pins';
import { handler, ORIGIN, rig, STACK } from './rig';

const { E, F, I } = Flag;
const { Irq, Firq } = InterruptInput;

describe('interrupts', () => {
  it('enters IRQ in 19 cycles and returns in 15', () => {
    const { cpu, memory, step } = rig('12', { interrupts: Irq, x: 0x1234 });
    memory[handler(Vector.Irq)] = 0x3b;
    expect(cpu.atInstruction).toBe(false);
    expect(step()).toHaveLength(19);
    expect(cpu).toMatchObject({ pc: handler(Vector.Irq), s: STACK - 12, cc: E | I, atInstruction: true });
    cpu.x = 0;
    expect(step()).toHaveLength(15);
    expect(cpu).toMatchObject({ pc: ORIGIN, s: STACK, cc: E, x: 0x1234 });
  });

  it('prefers FIRQ to IRQ, and stacks only PC and CC for it', () => {
    const { cpu, step } = rig('12', { interrupts: Irq | Firq, cc: E });
    expect(step().join(' ')).toBe('1000 1000 - 7FFF=00 7FFE=10 7FFD=00 - FFF6 FFF7 -');
    expect(cpu.cc).toBe(F | I);
  });

  it('takes NMI first, once for each edge', () => {
    const { cpu, step } = rig('12', { interrupts: Irq | Firq });
    cpu.nmi();
    expect(step()).toHaveLength(19);
    expect(cpu).toMatchObject({ pc: handler(Vector.Nmi), cc: E | F | I, atInstruction: true });
  });

  it('ignores NMI from reset until S is loaded', () => {
    const { cpu, memory, step } = rig('', { dp: 0x20 });
    memory.set([0x10, 0xce, 0x80, 0x00], handler(Vector.Reset));
    cpu.reset();
    cpu.nmi();
    expect(cpu).toMatchObject({ pc: handler(Vector.Reset), dp: 0, cc: F | I, atInstruction: true });
    step();
    cpu.nmi();
    step();
    expect(cpu.pc).toBe(handler(Vector.Nmi));
  });

  it('keeps a latched NMI through save and restore', () => {
    const [original, copy] = [rig('13', { u: 7 }), rig('13')];
    original.step();
    original.cpu.nmi();
    copy.cpu.restore(structuredClone(original.cpu.save()));
    expect([copy.step(), copy.step()]).toEqual([original.step(), original.step()]);
    expect(copy.cpu).toMatchObject({ pc: handler(Vector.Nmi), u: 7 });
  });
});

describe('SYNC', () => {
  it('waits a cycle at a time, and carries on after a masked interrupt', () => {
    const { cpu, step } = rig('13 12', { cc: I });
    expect(step()).toHaveLength(2);
    expect(cpu).toMatchObject({ activity: Activity.Sync, waiting: true, atInstruction: false });
    expect(step()).toEqual(['-']);
    cpu.interrupts = Irq;
    expect(cpu.waiting).toBe(false);
    expect(step()).toEqual(['-', '-']);
    expect(cpu).toMatchObject({ pc: ORIGIN + 1, atInstruction: true });
  });

  it('goes on to take an unmasked one', () => {
    const { cpu, step } = rig('13');
    step();
    cpu.interrupts = Firq;
    step();
    step();
    expect(cpu.pc).toBe(handler(Vector.Firq));
  });
});

describe('CWAI', () => {
  it('takes 20 cycles when the interrupt is there already', () => {
    const { cpu, step } = rig('3c ef', { cc: F | I, interrupts: Irq });
    expect(step().length + step().length).toBe(20);
    expect(cpu.activity).toBe(Activity.Running);
  });

  it('stacks everything in advance, even for FIRQ, and takes a cycle to notice the interrupt', () => {
    const { cpu, memory, step } = rig('3c bf', { cc: F | I, interrupts: Irq });
    const interrupted = vi.fn();
    cpu.observer = { interrupted, called: vi.fn(), jumped: vi.fn() };
    expect(step()).toHaveLength(16);
    expect(memory[STACK - 12]).toBe(E | I);
    expect(step()).toEqual(['-']);
    expect(cpu).toMatchObject({ activity: Activity.Cwai, waiting: true });
    cpu.interrupts = Firq;
    expect(step()).toEqual(['-', '-', 'FFF6', 'FFF7', '-']);
    expect(cpu).toMatchObject({ s: STACK - 12, cc: E | F | I, activity: Activity.Running });
    expect(interrupted.mock.calls).toEqual([[Vector.Firq, ORIGIN, ORIGIN + 2]]);
  });
});

describe('halt and catch fire', () => {
  it.each(['14', '15', 'cd'])('$%s reads up through memory until reset', (code) => {
    const { cpu, step } = rig(code);
    step();
    cpu.nmi();
    expect([step(), step()]).toEqual([['1001'], ['1002']]);
    expect(cpu).toMatchObject({ activity: Activity.Halted, atInstruction: false });
    cpu.reset();
    expect(cpu.atInstruction).toBe(true);
  });
});
