import { Activity, type Mc6809 } from '../chips/mc6809/mc6809';
import { InterruptInput } from '../chips/mc6809/pins';
import { Control } from '../chips/mc6821/port';
import { LONGEST_CYCLE_TICKS, SLOW_CYCLE_TICKS } from '../chips/mc6883/mc6883';
import type { Clock } from './clock';
import { type Mainboard, PIA_DELAY_TICKS } from './mainboard';
import { ROM_START } from './memory';

/** Bits of an entry in `RunLimits.traps`. */
export enum Trap {
  Always = 1,
  /** Not in the 64K map, so that a program there is not slowed by traps meant for the ROM. */
  InRomMap = 2,
  /** The rest act as `Always`. Each has an owner that sets and clears it as the program runs. */
  MayHaveBreakpoint = 4,
  MayHaveAssertion = 8,
  Doubted = 16,
}

/** Where `run` stops. Times count from power-on. */
export interface RunLimits {
  cycles?: number;
  frames?: number;
  ticks?: number;
  /** Stops before an instruction at any address that has a Trap, the present one included. */
  traps?: Uint8Array;
  /** Asked at each trap, and when the CPU has halted, whether to stop. It may look but not change. */
  confirm?: () => boolean;
}

/** As `traps`, to be asked before every instruction. */
export const EVERY_INSTRUCTION = new Uint8Array(0x10000).fill(Trap.Always);

const NO_TRAPS = new Uint8Array(0x10000);
const ALWAYS = (): boolean => true;

/**
 * Runs the CPU from one deadline to the next, and at each gives it the devices' interrupts.
 * Here and in the parts that it drives, the busiest methods are arrows: see docs/architecture.md.
 */
export class RunLoop {
  private stopAsked = false;

  constructor(
    private readonly clock: Clock,
    private readonly cpu: Mc6809,
    private readonly mainboard: Mainboard,
  ) {}

  run({
    cycles = Infinity,
    frames = Infinity,
    ticks = Infinity,
    traps = NO_TRAPS,
    confirm = ALWAYS,
  }: RunLimits): boolean {
    const { clock, cpu } = this;
    const { bus, video } = this.mainboard;
    this.stopAsked = false;
    while (!this.stopAsked && clock.cycles < cycles && video.frames < frames && clock.ticks < ticks) {
      if (cycles < clock.deadline) clock.deadline = cycles;
      if (ticks !== Infinity) clock.deadline = Math.min(clock.deadline, this.cycleNotAfter(ticks));
      if (!cpu.waiting && this.runToDeadline(traps, confirm)) this.stopAsked = true;
      if (cpu.waiting && clock.cycles < clock.deadline) bus.idle(clock.deadline - clock.cycles);
      if (clock.cycles >= clock.deadline) this.serviceDevices();
    }
    this.serviceDevices();
    return this.stopAsked;
  }

  stopSoon(): void {
    this.stopAsked = true;
    this.clock.deadline = 0;
  }

  /** Brings HS, FS and the CPU's interrupt inputs up to date, and works out when that is next needed. */
  readonly serviceDevices = (): void => {
    const { clock } = this;
    const { video, irq, firq, pia0 } = this.mainboard;
    video.followSync();

    const sampledAt = clock.ticks - clock.lastCycleTicks;
    this.cpu.interrupts =
      (irq.assertedAtTick(sampledAt) ? InterruptInput.Irq : 0) |
      (firq.assertedAtTick(sampledAt) ? InterruptInput.Firq : 0);

    if (irq.changesAfter(sampledAt) || firq.changesAfter(sampledAt)) {
      clock.deadline = clock.cycles + 1;
      return;
    }
    clock.deadline = this.cycleNotAfter(video.nextDeadline());
    const { control } = pia0.a;
    if (control & Control.C1Interrupts) {
      // The CPU cannot see an edge until the cycle after the PIA has passed it on.
      const asserted = video.nextHsEdge((control & Control.C1Rising) !== 0) + PIA_DELAY_TICKS;
      clock.deadline = Math.min(clock.deadline, this.cycleNotAfter(asserted) + 1);
    }
  };

  private readonly runToDeadline = (traps: Uint8Array, confirm: () => boolean): boolean => {
    const { clock, cpu } = this;
    // A write to the SAM ends this loop, so the map holds throughout.
    const inForce = this.mainboard.sam.isRam(ROM_START) ? ~Trap.InRomMap : ~0;
    if (!cpu.atInstruction) cpu.step();
    while (clock.cycles < clock.deadline && cpu.distractions() === 0) {
      if ((traps[cpu.pc] & inForce) !== 0 && confirm()) return true;
      cpu.execute();
    }
    return cpu.activity === Activity.Halted && confirm();
  };

  /** The first cycle that can end at or after a tick. At the fast rates it may turn out to be too soon. */
  private cycleNotAfter(tick: number): number {
    const { clock } = this;
    const longest = this.mainboard.sam.steady ? SLOW_CYCLE_TICKS : LONGEST_CYCLE_TICKS;
    return clock.cycles + Math.ceil((tick - clock.ticks) / longest);
  }
}
