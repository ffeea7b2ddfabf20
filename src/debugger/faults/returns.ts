import { hex16 } from '../../base/hex';
import { Flag, stackedPcOffset } from '../../chips/mc6809/flags';
import { Vector } from '../../chips/mc6809/pins';
import type { Disassembly } from '../../isa/disassemble';
import { CARTRIDGE_START, ROM_START } from '../../machine/memory';
import type { Launch } from '../../project/launch';
import { isKnownRoutine } from '../../project/running/rom-calls';
import type { CallStack, Frame } from '../calls/call-stack';
import type { Arrivals } from './arrivals';
import type { Assembled } from './assembled';
import type { Doubts } from './doubts';
import type { Fault } from './fault';
import { flowOf, quoted } from '../../isa/instruction-flow';
import { type BadLanding, type Landings, strayedIntoRom } from './landings';
import { type Entry, expectedReturn, imbalance, wrongKindOfReturn } from './return-words';
import { walkStack } from './stack-walk';
import type { Trail } from './trail';

const [PULS, RTI] = [0x35, 0x3b];
const ENTIRE_STATE = stackedPcOffset(Flag.E);
/** Further than this from a return address, S is taken to be on another stack. */
const FURTHEST_IMBALANCE = 0x100;
/** Frames whose return addresses were dropped may lie on top of the one that matters. */
const MOST_ENTRIES_TRIED = 4;

export interface ReturnContext {
  assembled: Assembled;
  callStack: CallStack;
  doubts: Doubts;
  landings: Landings;
  arrivals: Arrivals;
  trail: Trail;
}

/** The bytes under its return address that an interrupt stacked. After CWAI that is everything, even for FIRQ. */
function registerBytes({ vector, from, returnAddress }: Entry): number {
  if (vector === undefined) return 0;
  return vector === Vector.Firq && from === returnAddress ? stackedPcOffset(0) : ENTIRE_STATE;
}

/**
 * Judges the returns that do not simply undo the last call. Most are tricks. A mistake either takes part of
 * what a call or an interrupt stacked, which nothing could mean to do, or lands where there is no code.
 */
export class Returns {
  /** The call that started the program, which the call stack never saw. */
  start?: Entry;
  /** 1 at each return that is known to pass over its caller on purpose. */
  private readonly skipsCaller = new Uint8Array(0x10000);

  constructor(
    private readonly context: ReturnContext,
    private readonly launch: Launch,
  ) {}

  /** To be called once the return has been made, while the call stack is still as it was. */
  check(): Fault | undefined {
    const { assembled, callStack, doubts } = this.context;
    const { machine } = assembled;
    const { pc, s, instructionAddress } = machine.cpu;
    const pulledFrom = s - 2;
    const innermost = callStack.top ?? this.start;
    if (innermost && !doubts.has(pc) && !this.isInFirmware(pc)) {
      // A pushed address, or a return to beyond the data that follows a call.
      if (pulledFrom === innermost.slot || s <= innermost.slot - registerBytes(innermost)) return undefined;
    }

    let frame = callStack.top;
    while (frame && frame.slot < pulledFrom) frame = frame.caller;
    const outer = frame ?? this.start;
    if (outer?.slot === pulledFrom && outer.returnAddress === pc) {
      return outer === innermost || this.skipsCaller[instructionAddress] ? undefined : this.checkSkip();
    }

    const isRti = machine.peek(instructionAddress) === RTI;
    const torn = this.entryTorn(isRti);
    if (torn) return this.explain([torn], { place: hex16(pc) });
    const bad = doubts.has(pc) || this.isInFirmware(pc) ? this.judgeLanding(isRti) : undefined;
    return bad && (this.explain(this.entriesNear(pulledFrom), bad) ?? this.explainStray(bad));
  }

  /** The entry of whose stacked bytes the return has taken only some, or has taken them in the wrong way. */
  private entryTorn(isRti: boolean): Entry | undefined {
    const { s, cc } = this.context.assembled.machine.cpu;
    const ccFrom = s - 2 - stackedPcOffset(cc);
    for (let frame = this.context.callStack.top; ; frame = frame.caller) {
      const entry = frame ?? this.start;
      if (!entry) return undefined;
      const { slot } = entry;
      const base = slot - registerBytes(entry);
      const tears = (s > base && s < slot + 2) || s === slot + 3;
      const overruns = isRti && s > slot + 2 && ccFrom <= slot + 1 && ccFrom >= base - ENTIRE_STATE;
      if ((tears || overruns) && this.isIntact(entry)) return entry;
      if (!frame || base >= s) return undefined;
    }
  }

  private isIntact({ slot, returnAddress }: Entry): boolean {
    return this.context.assembled.machine.peekWord(slot) === returnAddress;
  }

  private judgeLanding(isRti: boolean): BadLanding | undefined {
    const { assembled, landings, doubts } = this.context;
    const { machine, sources } = assembled;
    const { pc, instructionAddress } = machine.cpu;
    if (this.isInFirmware(pc)) {
      return this.leadsIntoFirmware(pc, isRti) ? undefined : strayedIntoRom(pc);
    }
    // One of the program's instructions is in doubt only because it has been written to.
    const lines = assembled.instructionsAt(pc);
    if (!doubts.has(pc) || lines.some((line) => assembled.isLoadedInPlace(line))) return undefined;
    // A task can have been interrupted anywhere.
    const bad = landings.judge(pc, isRti ? 'named' : 'computed', !sources.inRom(instructionAddress));
    if (!bad && lines.length === 0) doubts.settle(pc);
    return bad;
  }

  private isInFirmware(address: number): boolean {
    if (address < ROM_START || address >= CARTRIDGE_START || !this.launch.firmware) return false;
    return !this.launch.machine.mainboard.bus.isRam(address);
  }

  /** Not just any of its instructions will do for RTS: the firmware leaves their addresses in registers. */
  private leadsIntoFirmware(address: number, isRti: boolean): boolean {
    const { assembled } = this.context;
    const { machine, sources } = assembled;
    const { firmware } = this.launch;
    if (firmware?.entries.has(address) || address === firmware?.returned) return true;
    const [line, before] = [sources.placementAt(address), sources.placementAt(address - 1)];
    const resumes = isRti || (before?.kind === 'code' && flowOf(assembled.decode(before.address)) === 'call');
    return (
      (resumes && line?.kind === 'code' && line.address === address) || isKnownRoutine(machine.model, address)
    );
  }

  /**
   * Dropping a return address is a trick, but not in the pull that restores the registers: at a routine's only
   * way out, or at one that balances when no branch has gone round the push.
   */
  private checkSkip(): Fault | undefined {
    const { assembled, callStack } = this.context;
    const { pc, s, instructionAddress: exit } = assembled.machine.cpu;
    const { top } = callStack;
    if (top && top.vector === undefined && !assembled.sources.inRom(exit)) {
      const { path, hasBalancedReturn } = walkStack(assembled, top.target, exit, top.slot - (s - 2));
      const missedPush = path?.overdrawn?.address === exit && walkStack(assembled, top.target, exit, 0).path;
      const pull = path?.overdrawn?.withOwnBytes ? path.overdrawn.address : -1;
      const isSlip = (pull === exit || pull + 2 === exit) && assembled.machine.peek(pull) === PULS;
      if (((isSlip && !hasBalancedReturn) || missedPush) && this.isIntact(top))
        return this.explain([top], { place: `${hex16(pc)}, past its caller` });
    }
    this.skipsCaller[exit] = 1;
    return undefined;
  }

  /** Innermost first. */
  private entriesNear(address: number): Entry[] {
    const entries: Entry[] = [...this.frames(), ...(this.start ? [this.start] : [])];
    return entries
      .filter((entry) => Math.abs(entry.slot - address) <= FURTHEST_IMBALANCE)
      .filter((entry) => entry.slot === address || this.isIntact(entry))
      .slice(0, MOST_ENTRIES_TRIED);
  }

  private explain(entries: Entry[], { place }: BadLanding): Fault | undefined {
    const { assembled } = this.context;
    const exit = assembled.machine.cpu.instructionAddress;
    const decoded = assembled.decode(exit);
    const tries = entries.map((entry) => {
      const depth = this.depthAtReturn(entry, decoded);
      return { entry, depth, path: walkStack(assembled, entry.target, exit, depth).path };
    });
    const best = tries.find(({ path }) => path) ?? tries.at(0);
    if (!best) return undefined;

    const { entry, depth, path } = best;
    const instruction = quoted(decoded);
    const isWrongKind = (decoded.mnemonic === 'rti') !== (entry.vector !== undefined);
    // A handler that has pulled what the interrupt stacked may well end with RTS.
    if (isWrongKind && (depth >= 0 || decoded.mnemonic === 'rti')) {
      const also = depth === 0 ? '' : `. Also, ${imbalance(assembled, depth, path)}`;
      return this.fault(`${wrongKindOfReturn(assembled, entry, instruction)}${also}`, entry);
    }
    const cause =
      depth === 0
        ? `its return address on the stack, at ${hex16(entry.slot)}, has been overwritten`
        : imbalance(assembled, depth, path);
    const expected = expectedReturn(assembled, entry);
    return this.fault(`${instruction} does not return ${expected}: ${cause}. It goes to ${place}`, entry);
  }

  /** How many bytes the routine had left on the stack when it came to pull PC, or before an RTI. */
  private depthAtReturn(entry: Entry, { mnemonic }: Disassembly): number {
    const { s, cc } = this.context.assembled.machine.cpu;
    return entry.slot - registerBytes(entry) - (s - 2 - (mnemonic === 'rti' ? stackedPcOffset(cc) : 0));
  }

  private explainStray(bad: BadLanding): Fault {
    const { assembled, arrivals } = this.context;
    const { s } = assembled.machine.cpu;
    const wild = arrivals.wildJump(bad);
    const entry = this.context.callStack.top ?? this.start;
    if (!entry) return wild;
    const cause = this.isIntact(entry)
      ? `its address came from ${hex16((s - 2) & 0xffff)}, but the stack with the way back is at ${hex16(entry.slot)}: has S been changed?`
      : `no call put that address on the stack, at ${hex16((s - 2) & 0xffff)}`;
    return { ...wild, name: 'badReturn', message: `${wild.message}; ${cause}`, frames: this.frames() };
  }

  private fault(message: string, entry: Entry): Fault {
    const { assembled, trail } = this.context;
    const exit = assembled.machine.cpu.instructionAddress;
    const address = trail.lastOwn(exit) ?? exit;
    const frames = this.frames();
    const where = assembled.sources.inRom(exit) ? "the ROM's " : `at ${hex16(exit)}, `;
    return {
      name: 'badReturn',
      message: address === exit ? message : `${where}${message}`,
      address,
      frames: frames.filter(({ slot }) => slot >= entry.slot),
    };
  }

  private frames(): Frame[] {
    const frames: Frame[] = [];
    for (let frame = this.context.callStack.top; frame; frame = frame.caller) frames.push(frame);
    return frames;
  }
}
