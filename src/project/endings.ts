/** The ways in which a program ends by itself, in the debugger and on the command line alike. */
import { hex16, hex8 } from '../base/hex';
import { Activity } from '../chips/mc6809/mc6809';
import { ROM_SIZE, ROM_START } from '../machine/memory';
import type { Launch } from './launch';

export interface Ending {
  kind: 'returned' | 'fault';
  message: string;
  /** The instruction that brought it about. */
  address: number;
}

export class Endings {
  /** 1 at each address where `check` can find an ending. */
  readonly traps = new Uint8Array(0x10000);

  constructor(private readonly launch: Launch) {
    const { firmware, returnPoint } = launch;
    if (firmware) {
      this.traps.fill(1, ROM_START, ROM_START + ROM_SIZE);
      for (const { kind, address } of firmware.assembly.placements)
        if (kind === 'code') this.traps[address] = 0;
    }
    if (returnPoint) this.traps[returnPoint.pc] = 1;
  }

  /** To be called at a trap, or when the CPU has halted. */
  check(): Ending | undefined {
    const { machine, firmware, returnPoint } = this.launch;
    const { pc, s, activity, instructionAddress: address } = machine.cpu;
    if (activity === Activity.Halted) {
      const message = `the CPU has halted: ${hex8(machine.peek(address))} at ${hex16(address)} is an opcode that locks it up until a reset`;
      return { kind: 'fault', message, address };
    }
    if (!this.traps[pc]) return undefined;
    const inRam = machine.mainboard.bus.isRam(pc);
    if (pc === returnPoint?.pc && (returnPoint.s === undefined ? !inRam : s === returnPoint.s)) {
      return { kind: 'returned', message: 'the program has returned', address };
    }
    if (!firmware || inRam) return undefined;
    const message =
      `the instruction at ${hex16(address)} goes to ${hex16(pc)} in the BASIC ROM, which the built-in firmware ` +
      'does not provide; this needs a real ROM: name your own with the "rom" setting or --rom';
    return { kind: 'fault', message, address };
  }
}
