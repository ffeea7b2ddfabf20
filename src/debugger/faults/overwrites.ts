import type { Placement } from '../../assembler/assembly';
import { hex16, hex8 } from '../../base/hex';
import { isPrefix } from '../../isa/disassemble';
import type { BusWatcher } from '../../machine/watchers';
import type { CallStack } from '../calls/call-stack';
import type { Assembled } from './assembled';
import { certainPath } from './certain-path';
import { CodeWrites, type WrittenRun } from './code-writes';
import type { Doubts } from './doubts';
import type { Fault, ReportFault } from './fault';
import { readAhead } from './read-ahead';

const SHORTEST_FILL = 4;
/** With this many calls open, a push into code is no use of spare memory. */
const RUNAWAY_DEPTH = 256;
const STACK_ADVICE = 'look for a push with no pull, or a call that never returns';

/**
 * Finds the program running over its own code. Programs also patch code, replace it, and reuse its memory, so a
 * write only puts an instruction in doubt. It is judged if it comes to be run, by what was written and how.
 */
export class Overwrites {
  private readonly writes: CodeWrites;
  private readonly pathsAfterPush = new Map<number, ReadonlySet<number>>();

  constructor(
    private readonly assembled: Assembled,
    private readonly callStack: CallStack,
    private readonly doubts: Doubts,
    private readonly report: ReportFault,
  ) {
    this.writes = new CodeWrites(assembled, callStack, (address) => this.changing(address));
  }

  get watcher(): BusWatcher {
    return this.writes.watcher;
  }

  /** For after a move through history, when any write may have yet to be judged. */
  doubtAgain(): void {
    this.pathsAfterPush.clear();
    for (const address of this.writes.addresses) {
      this.writes.trusted[address] = -1;
      this.doubt(address);
    }
  }

  /** To be called before an instruction that is in doubt. */
  check(pc: number): Fault | undefined {
    const { assembled, writes } = this;
    const lines = assembled.instructionsAt(pc);
    if (lines.length === 0 || lines.some((line) => assembled.holds(line))) return undefined;
    const line = lines.find((each) => assembled.bytesOf(each)[0] === assembled.machine.peek(pc)) ?? lines[0];
    const offset = assembled
      .bytesOf(line)
      .findIndex((byte, at) => byte !== assembled.machine.peek(pc + at) && writes.isCurrent(pc + at));
    if (offset < 0) return undefined;

    const run = writes.runAround(pc + offset);
    const isMistake = this.isMistake(line, offset, run);
    for (let address = run.first; address <= run.last; address++) {
      if (!isMistake) this.writes.trusted[address] = writes.writers[address];
      // One stop is enough for all that it overwrote.
      this.doubts.settle(address);
    }
    return isMistake ? this.fault(line, pc + offset, run) : undefined;
  }

  private changing(address: number): void {
    const writer = this.writes.writers[address];
    this.doubt(address);
    if (!this.writes.pushed[address] || !this.isStillNeeded(address, writer)) return;
    const where = this.assembled.whereIs(address);
    const message = `the stack has grown down to ${hex16(address)} and is overwriting the code at ${where}; ${STACK_ADVICE}`;
    this.report({ name: 'stackIntoCode', message, address: writer });
  }

  private doubt(address: number): void {
    for (const { placement } of this.assembled.program.linesAt(address))
      if (placement.kind === 'code') this.doubts.raise(placement.address);
  }

  private isStillNeeded(address: number, pusher: number): boolean {
    if ((this.callStack.top?.depth ?? 0) >= RUNAWAY_DEPTH) return true;
    let path = this.pathsAfterPush.get(pusher);
    if (!path) this.pathsAfterPush.set(pusher, (path = certainPath(this.assembled, pusher)));
    return path.has(address);
  }

  /** `offset` is that of the line's first byte to have been changed. */
  private isMistake(line: Placement, offset: number, run: WrittenRun): boolean {
    const { assembled, writes } = this;
    const address = line.address + offset;
    const named = writes.wasNamed(address);
    const writer = writes.writers[address];
    if (named ? run.spilt : writer === line.address) return true;
    const overshoots = !assembled.code[run.last] || (writer >= run.first && writer <= run.last);
    if ((run.spilt || overshoots) && this.isFill(run)) return true;
    const opcodeBytes = isPrefix(assembled.bytesOf(line)[0]) ? 2 : 1;
    if (offset >= opcodeBytes) return run.spilt && run.first > line.address;

    const isNew = (at: number): boolean => !assembled.code[at] || writes.isCurrent(at);
    const { end } = readAhead(assembled, line.address, isNew);
    return end === 'junk' || (end === 'rejoins' && run.spilt) || (end === 'torn' && !named);
  }

  /** With one byte or one word. */
  private isFill({ first, last }: WrittenRun): boolean {
    const { machine } = this.assembled;
    for (let address = first + 2; address <= last; address++)
      if (machine.peek(address) !== machine.peek(address - 2)) return false;
    return last - first + 1 >= SHORTEST_FILL;
  }

  private fault(line: Placement, address: number, run: WrittenRun): Fault {
    const { assembled, writes } = this;
    const caller = writes.callers[address];
    const place = assembled.whereIs(caller);
    const by = caller === writes.writers[address] ? place : `the ROM's routine called at ${place}`;
    const victim = `the code at ${assembled.whereIs(line.address, line)} is about to run, but`;
    const where = {
      address: assembled.machine.cpu.instructionAddress,
      cause: { address: caller, before: writes.cycles[address] },
    };
    if (writes.pushed[address]) {
      const message = `${victim} the stack has grown over it, by a push at ${by}; ${STACK_ADVICE}`;
      return { name: 'stackIntoCode', message, ...where };
    }
    const value = hex8(assembled.machine.peek(address));
    const advice = !run.spilt
      ? 'check the address that it writes to'
      : writes.wasNamed(address)
        ? 'it stores two bytes where there is room for one'
        : 'it ran on from the memory beside the code, so check where it starts and ends';
    const harm =
      caller === line.address
        ? `the instruction at ${by} has overwritten itself`
        : `${victim} ${by} has overwritten it`;
    const message = `${harm}, with ${value} at ${hex16(address)}; ${advice}`;
    return { name: 'overwrittenCode', message, ...where };
  }
}
