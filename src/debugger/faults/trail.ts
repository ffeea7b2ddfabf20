import { SLOTS } from '../../project/loading/low-memory';
import { type CallStack, isHardwareInterrupt } from '../calls/call-stack';
import type { Assembled } from './assembled';

const RTI = 0x3b;
const SLOT_ADDRESSES: readonly number[] = Object.values(SLOTS);

/** How execution came to be where it is. A replay lays the same trail, so it needs no saving. */
export class Trail {
  /** The last jump that the program's own code made. */
  private jump = 0;
  private jumpCycle = -1;
  /** The instruction that ran before the last interrupt, and the one that was to come next. */
  private beforeInterrupt = 0;
  private afterInterrupt = -1;

  constructor(
    private readonly assembled: Assembled,
    private readonly callStack: CallStack,
  ) {}

  jumped(): void {
    const { machine, code } = this.assembled;
    const { instructionAddress } = machine.cpu;
    if (!code[instructionAddress]) return;
    this.jump = instructionAddress;
    this.jumpCycle = machine.cycles;
  }

  interrupted(returnAddress: number): void {
    this.beforeInterrupt = this.assembled.machine.cpu.instructionAddress;
    this.afterInterrupt = returnAddress;
  }

  /** The instruction that led to PC, though an interrupt may have come and gone since. */
  previous(): number {
    const { machine } = this.assembled;
    const { pc, instructionAddress } = machine.cpu;
    const resumed = pc === this.afterInterrupt && machine.peek(instructionAddress) === RTI;
    return resumed ? this.beforeInterrupt : instructionAddress;
  }

  /** With no source, all that is not the ROM's or a vector's counts as the program's own. */
  isOwn(address: number): boolean {
    const { sources, hasSource } = this.assembled;
    if (sources.inRom(address)) return false;
    if (!hasSource) return !SLOT_ADDRESSES.includes(address);
    return (sources.placementAt(address)?.kind ?? 'reserved') !== 'reserved';
  }

  /** The program's last instruction up to and including this one. */
  lastOwn(address: number): number | undefined {
    if (this.isOwn(address)) return address;
    const jumped = this.jumpCycle <= this.assembled.machine.cycles ? this.jumpCycle : -1;
    for (let frame = this.callStack.top; frame && frame.cycle > jumped; frame = frame.caller) {
      const isLatest = isHardwareInterrupt(frame) && frame.returnAddress === this.afterInterrupt;
      const from = isLatest ? this.beforeInterrupt : frame.from;
      if (this.isOwn(from)) return from;
    }
    return jumped < 0 ? undefined : this.jump;
  }
}
