import { IO_START, PAGES, ROM_START } from '../../machine/memory';
import type { BusWatcher } from '../../machine/watchers';
import { type CallStack, isHardwareInterrupt } from '../calls/call-stack';
import type { Assembled } from './assembled';
import { namesItsAddress } from '../../isa/instruction-flow';

/** The most that one instruction or interrupt pushes. */
const LONGEST_PUSH = 12;
/** Between one loop's writes to neighbouring bytes: room for an interrupt, or for a byte to come from tape. */
const SAME_LOOP_CYCLES = 20_000;
/** The same, where the loop is unrolled and the writes are by different instructions. */
const UNROLLED_CYCLES = 64;

/** Bytes that were written one after another. */
export interface WrittenRun {
  first: number;
  last: number;
  /** It began outside the code and ran on into it. */
  spilt: boolean;
}

/** The latest write to each byte of the program's code, and to the byte on either side of it. */
export class CodeWrites {
  readonly watcher: BusWatcher;
  /** Each byte that has a record. */
  readonly addresses: number[] = [];
  readonly writers = new Uint16Array(0x10000);
  /** For a writer in the ROM, the program's call; otherwise the writer. */
  readonly callers = new Uint16Array(0x10000);
  readonly cycles = new Float64Array(0x10000);
  readonly pushed = new Uint8Array(0x10000);
  /** For each byte, the instruction that has been found to change it on purpose, or -1. */
  readonly trusted = new Int32Array(0x10000).fill(-1);
  private readonly values = new Int16Array(0x10000).fill(-1);
  private readonly recorded = new Uint8Array(0x10000);

  /** `changing` is told of each write that alters a byte of code, before it does, unless it is trusted to. */
  constructor(
    private readonly assembled: Assembled,
    private readonly callStack: CallStack,
    changing: (address: number) => void,
  ) {
    const { machine, code } = assembled;
    const { cpu } = machine;
    const { recorded, values } = this;
    const writePages = new Uint8Array(PAGES);
    for (let address = code.indexOf(1); address >= 0 && address < IO_START; address++) {
      if (code[address])
        writePages[address >> 8] = recorded[address - 1] = recorded[address] = recorded[address + 1] = 1;
    }
    const write = (address: number, value: number): void => {
      if (!recorded[address] || (address >= ROM_START && !machine.mainboard.bus.isRam(address))) return;
      const { instructionAddress: writer, s } = cpu;
      if (values[address] < 0) this.addresses.push(address);
      values[address] = value;
      this.writers[address] = writer;
      this.callers[address] = writer < ROM_START || code[writer] ? writer : this.callOf(writer);
      this.cycles[address] = machine.cycles;
      this.pushed[address] = address <= s && address >= s - LONGEST_PUSH ? 1 : 0;
      if (!code[address] || this.trusted[address] === writer) return;
      if (value !== machine.peek(address)) changing(address);
    };
    this.watcher = { writePages, write };
  }

  /** Whether memory has what was recorded, as it may not after an edit or a move through history. */
  isCurrent(address: number): boolean {
    const { machine } = this.assembled;
    return this.values[address] === machine.peek(address) && this.cycles[address] <= machine.cycles;
  }

  /** Whether the instruction that wrote this byte had its address in its operand. It may be gone itself by now. */
  wasNamed(address: number): boolean {
    const { assembled } = this;
    const writer = this.writers[address];
    const line = this.isCurrent(writer) ? assembled.instructionsAt(writer).at(0) : undefined;
    return (
      !this.pushed[address] &&
      namesItsAddress(line ? assembled.decodeLine(line)[0] : assembled.decode(writer))
    );
  }

  runAround(address: number): WrittenRun {
    let [first, last] = [address, address];
    while (this.continues(first, first - 1)) first--;
    while (this.continues(last, last + 1)) last++;
    const spilt =
      this.pushed[address] === 1 ||
      (this.cycles[first] <= this.cycles[last]
        ? this.cameFrom(first, -1, last)
        : this.cameFrom(last, 1, first));
    return { first, last, spilt };
  }

  /** Beyond the pages that are watched there is no record, but a fill shows in what it has left. */
  private cameFrom(origin: number, step: number, end: number): boolean {
    const { assembled } = this;
    const { machine } = assembled;
    if (!assembled.code[origin]) return true;
    const outside = origin + step;
    if (origin === end || this.watcher.writePages?.[outside >> 8] || assembled.isUnwritten(outside))
      return false;
    return !this.wasNamed(origin) && machine.peek(outside) === machine.peek(origin - step);
  }

  private continues(address: number, neighbour: number): boolean {
    if (!this.isCurrent(neighbour)) return false;
    const apart = Math.abs(this.cycles[address] - this.cycles[neighbour]);
    if (this.writers[address] === this.writers[neighbour]) return apart <= SAME_LOOP_CYCLES;
    return apart <= UNROLLED_CYCLES && !this.wasNamed(address) && !this.wasNamed(neighbour);
  }

  private callOf(writer: number): number {
    for (let frame = this.callStack.top; frame && !isHardwareInterrupt(frame); frame = frame.caller)
      if (this.assembled.code[frame.from]) return frame.from;
    return writer;
  }
}
