import { hex16 } from '../../base/hex';
import { Vector } from '../../chips/mc6809/pins';
import { JMP_EXTENDED } from '../../project/loading/low-memory';
import type { CallStack } from '../calls/call-stack';
import type { Assembled } from './assembled';
import type { Arrival } from './data-entry';
import type { Fault } from './fault';
import { flowOf, namedAddress, namesItsAddress, quoted } from '../../isa/instruction-flow';
import type { BadLanding, Landings } from './landings';
import type { Trail } from './trail';

/** Finds execution arriving where there is no code, and says how it got there. */
export class Arrivals {
  constructor(
    private readonly assembled: Assembled,
    private readonly callStack: CallStack,
    private readonly landings: Landings,
    private readonly trail: Trail,
  ) {}

  /** To be called before the instruction at PC. */
  check(): Fault | undefined {
    const { machine, sources } = this.assembled;
    const { pc } = machine.cpu;
    if (sources.inRom(pc)) return undefined;
    const from = this.trail.previous();
    const arrival = this.arrivalFrom(from);
    const fromCode = this.vectorTaken(from) !== undefined || this.isCode(from);
    const bad = this.landings.judge(pc, arrival, fromCode);
    if (!bad) return undefined;
    if (!this.isCode(from) || (arrival !== 'flow' && !bad.data)) return this.wildJump(bad);
    const returned = flowOf(this.assembled.decode(from)) === 'return';
    if (returned && !this.assembled.code[pc - 1]) return this.wildJump(bad);
    if (arrival !== 'flow') return { ...this.wildJump(bad), name: 'runningIntoData' };

    const where = bad.data
      ? `into the data at ${this.assembled.whereIs(pc, bad.data)}`
      : `off the end of the code, to ${hex16(pc)}`;
    const isOwn = this.trail.isOwn(from);
    const cause =
      isOwn && returned
        ? 'a routine that is followed by its data must return to beyond it'
        : 'is an RTS or a branch missing?';
    // The ROM has only returned from the call before it.
    const address = isOwn ? from : (sources.program.placementAt(pc - 1)?.address ?? from);
    return { name: 'runningIntoData', message: `execution runs ${where}; ${cause}`, address };
  }

  wildJump({ place }: BadLanding): Fault {
    const from = this.trail.previous();
    const vector = this.vectorTaken(from);
    const last = vector === undefined || this.trail.isOwn(from) ? from : (this.callStack.top?.target ?? from);
    const inSlot = vector !== undefined && this.callStack.top?.target === this.assembled.machine.cpu.pc;
    const address = this.trail.lastOwn(last) ?? from;
    const remark =
      address === from ? '' : `; the program's last line to run was ${this.assembled.whereIs(address)}`;
    const message = `${this.describeJump(from, vector, address === from)} ${place}${inSlot ? "; store $7E, which is JMP, before the handler's address" : remark}`;
    return { name: 'wildJump', message, address };
  }

  private describeJump(from: number, vector: Vector | undefined, isShown: boolean): string {
    const { assembled } = this;
    const { machine } = assembled;
    if (vector !== undefined) {
      const at = from === this.callStack.top?.target ? ` at ${hex16(from + 1)}` : '';
      return `the ${Vector[vector].toUpperCase()} vector${at} leads to`;
    }
    const decoded = assembled.decode(from);
    if (flowOf(decoded) === 'onward') return 'execution runs on to';
    const isIndirect = decoded.operand.startsWith('[') && decoded.target !== undefined;
    const isEmpty = isIndirect && !machine.mainboard.bus.locationOf(decoded.target ?? 0);
    const pointer = isEmpty ? ' finds no memory at that address, and so' : '';
    const instruction =
      namedAddress(decoded) === undefined ? quoted(decoded) : decoded.mnemonic.toUpperCase();
    return `${instruction}${isShown ? '' : ` at ${hex16(from)}`}${pointer} goes to`;
  }

  /** The interrupt whose vector, or the JMP in whose slot, has just been followed. */
  private vectorTaken(from: number): Vector | undefined {
    const { machine } = this.assembled;
    const { top } = this.callStack;
    const throughSlot = from === top?.target && machine.peek(from) === JMP_EXTENDED;
    return throughSlot || top?.cycle === machine.cycles ? top.vector : undefined;
  }

  private isCode(address: number): boolean {
    return this.assembled.sources.placementAt(address)?.kind === 'code';
  }

  /** A return that is not a plain one has been judged already, so the rest only go on from their calls. */
  private arrivalFrom(from: number): Arrival {
    if (this.vectorTaken(from) !== undefined) return 'computed';
    const decoded = this.assembled.decode(from);
    const flow = flowOf(decoded);
    const fellThrough = flow === 'fork' && this.assembled.machine.cpu.pc === from + decoded.length;
    if (flow === 'onward' || flow === 'return' || fellThrough) return 'flow';
    return namesItsAddress(decoded) ? 'named' : 'computed';
  }
}
