import type { CpuBus, FlowObserver } from './pins';
import { Registers } from './registers';

export enum Activity {
  Running,
  Sync,
  Cwai,
  /** After a halt-and-catch-fire opcode. Only a reset ends it. */
  Halted,
}

/** What instructions work on: the registers, and the kinds of bus cycle. */
export class Core extends Registers {
  activity = Activity.Running;
  /** Where the latest instruction began, prefix included. */
  instructionAddress = 0;
  /** The address that a halted CPU reads next. */
  runawayAddress = 0;
  observer: FlowObserver | undefined = undefined;
  /** No part of the chip: where it is given, it is run in place of the opcodes in isa/emulator-extensions.ts. */
  extension: ((opcode: number) => void) | undefined = undefined;

  constructor(readonly bus: CpuBus) {
    super();
  }

  fetch8(): number {
    const address = this.pc;
    this.pc = (address + 1) & 0xffff;
    return this.bus.fetch(address);
  }

  fetch16(): number {
    return (this.fetch8() << 8) | this.fetch8();
  }

  /** A "don't care" cycle that reads the next byte of the program and drops it. */
  lookAhead(): void {
    this.bus.readAndDrop(this.pc);
  }

  read8(address: number): number {
    return this.bus.read(address);
  }

  read16(address: number): number {
    return (this.bus.read(address) << 8) | this.bus.read((address + 1) & 0xffff);
  }

  write16(address: number, value: number): void {
    this.bus.write(address, value >> 8);
    this.bus.write((address + 1) & 0xffff, value & 0xff);
  }
}
