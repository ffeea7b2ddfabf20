/**
 * Motorola MC6809E microprocessor.
 *
 * Pins: A0–A15, D0–D7 and R/W are the `CpuBus`, which sees every cycle of E. IRQ and FIRQ are
 * `interrupts`, NMI is `nmi()` and RESET is `reset()`.
 *
 * Modes: running, waiting in SYNC or CWAI, and halted by $14, $15 or $CD. Every other opcode does
 * something, documented or not.
 *
 * Not modelled: HALT, TSC and the status outputs (BA, BS, BUSY, AVMA, LIC). The addresses of "don't care"
 * cycles, and the undefined indexed modes (address 0, in no time), follow the single-instruction vectors
 * made with MAME's core rather than measurements of a chip.
 */
import { Activity, Core } from './core';
import { Flag } from './flags';
import { fetchVector, takeInterrupt } from './interrupts';
import { opcodeMap } from './opcodes';
import { InterruptInput, Vector } from './pins';

export { Activity };

export interface Mc6809State {
  a: number;
  b: number;
  x: number;
  y: number;
  u: number;
  s: number;
  pc: number;
  dp: number;
  cc: number;
  activity: Activity;
  interrupts: number;
  nmiArmed: boolean;
  nmiLatched: boolean;
  stalled: boolean;
  instructionAddress: number;
  runawayAddress: number;
}

export class Mc6809 extends Core {
  /** `InterruptInput` bits, as they stand after the chip's one-cycle synchroniser. */
  interrupts = 0;
  /** 1 or 0, because `atInstruction` tests a number more quickly than a boolean. */
  private nmiLatch = 0;
  /** CWAI found no interrupt when it had stacked the registers. */
  private stalled = false;
  private readonly opcodes = opcodeMap(this);

  /** A falling edge on NMI. */
  nmi(): void {
    if (this.nmiArmed) this.nmiLatch = 1;
  }

  reset(): void {
    this.dp = 0;
    this.cc |= Flag.F | Flag.I;
    this.nmiArmed = this.stalled = false;
    this.nmiLatch = 0;
    this.activity = Activity.Running;
    fetchVector(this, Vector.Reset);
  }

  /** The next step would be one idle cycle and nothing else. Not so when halted: those cycles are reads. */
  get waiting(): boolean {
    if (this.activity === Activity.Sync) return (this.interrupts | this.nmiLatch) === 0;
    return this.activity === Activity.Cwai && this.stalled && !this.interruptDue();
  }

  /** The next step would run the instruction at PC. */
  get atInstruction(): boolean {
    return this.distractions() === 0;
  }

  /** 0 when `atInstruction`. For the run loop, where V8 would not inline a getter. */
  distractions(): number {
    return this.activity | this.nmiLatch | (this.interrupts & ~this.cc);
  }

  /** Runs one instruction, enters one interrupt, leaves SYNC, or spends one cycle stopped. */
  step(): void {
    if (this.atInstruction) this.execute();
    else this.stepBetweenInstructions();
  }

  /** `step`, for a caller that knows `atInstruction` to hold. */
  execute(): void {
    this.instructionAddress = this.pc;
    this.opcodes[this.fetch8()]();
  }

  save(): Mc6809State {
    const { a, b, x, y, u, s, pc, dp, cc } = this;
    const { activity, interrupts, nmiArmed, instructionAddress, runawayAddress } = this;
    const nmiLatched = this.nmiLatch !== 0;
    const sequencer = { activity, interrupts, nmiArmed, nmiLatched, instructionAddress, runawayAddress };
    return { a, b, x, y, u, s, pc, dp, cc, ...sequencer, stalled: this.stalled };
  }

  restore({ nmiLatched, ...rest }: Mc6809State): void {
    Object.assign(this, rest);
    this.nmiLatch = nmiLatched ? 1 : 0;
  }

  private stepBetweenInstructions(): void {
    if (this.waiting) {
      this.bus.idle(1);
    } else if (this.activity === Activity.Halted) {
      this.bus.readAndDrop(this.runawayAddress);
      this.runawayAddress = (this.runawayAddress + 1) & 0xffff;
    } else if (this.activity === Activity.Sync) {
      // Even a masked interrupt ends SYNC: one cycle to notice it, one to take the bus back.
      this.bus.idle(2);
      this.activity = Activity.Running;
    } else if (!this.interruptDue()) {
      this.bus.idle(1);
      this.stalled = true;
    } else {
      // As in SYNC, a CPU that has come to a stop takes a cycle to notice the interrupt.
      if (this.stalled) this.bus.idle(1);
      this.stalled = false;
      takeInterrupt(this, this.acknowledge());
    }
  }

  private interruptDue(): boolean {
    return (this.nmiLatch | this.unmaskedInputs()) !== 0;
  }

  private unmaskedInputs(): number {
    return this.interrupts & ~this.cc;
  }

  /** Picks the most urgent of the interrupts that are due. */
  private acknowledge(): Vector {
    if (this.nmiLatch === 0) return this.unmaskedInputs() & InterruptInput.Firq ? Vector.Firq : Vector.Irq;
    this.nmiLatch = 0;
    return Vector.Nmi;
  }
}
