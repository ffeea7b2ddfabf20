/** The ways in which a program ends by itself, in the debugger and on the command line alike. */
import { hex16, hex8 } from '../../base/hex';
import { Activity } from '../../chips/mc6809/mc6809';
import { ROM_START } from '../../machine/memory';
import { holdsRom } from '../../machine/rom-copy';
import type { Launch } from '../launch';
import { FirmwareGuard, type Trespass } from './firmware-guard';

export interface Ending {
  kind: 'returned' | 'fault';
  message: string;
  /** The instruction that brought it about. */
  address: number;
  /** It came of a wild jump, of which the debugger can say more. */
  wild?: boolean;
}

export class Endings {
  /** 1 at each address where `check` can find an ending. */
  readonly traps = new Uint8Array(0x10000);
  private readonly guard?: FirmwareGuard;

  constructor(private readonly launch: Launch) {
    const { machine, firmware, returnPoint } = launch;
    this.guard = firmware && new FirmwareGuard(machine, firmware);
    this.guard?.setTraps(this.traps);
    if (returnPoint) this.traps[returnPoint.pc] = 1;
  }

  /** To be called at a trap, or when the CPU has halted. */
  check(): Ending | undefined {
    const { machine, returnPoint } = this.launch;
    const { pc, s, activity, instructionAddress: address } = machine.cpu;
    if (activity === Activity.Halted) {
      const message = `the CPU has halted: ${hex8(machine.peek(address))} at ${hex16(address)} is an opcode that locks it up until a reset`;
      return { kind: 'fault', message, address };
    }
    if (!this.traps[pc]) return undefined;
    const trespass = this.guard?.check();
    if (trespass) return { kind: 'fault', ...(this.hiddenCode(pc) ?? trespass), address };
    if (pc !== returnPoint?.pc) return undefined;
    const inRom = !machine.mainboard.bus.isRam(pc) || holdsRom(machine, pc) === 'exactly';
    const returned = returnPoint.s === undefined ? inRom : s === returnPoint.s;
    return returned ? { kind: 'returned', message: 'the program has returned', address } : undefined;
  }

  private hiddenCode(pc: number): Trespass | undefined {
    const { machine, build } = this.launch;
    const isOwn = build.assembly?.placements.some(({ kind, address }) => kind === 'code' && address === pc);
    if (!isOwn || pc < ROM_START || machine.mainboard.memory.unwritten[pc] !== 0) return undefined;
    const message = `the program's code at ${hex16(pc)} is in the RAM behind the ROM, but the ROM map is on; write to $FFDF first`;
    return { message };
  }
}
