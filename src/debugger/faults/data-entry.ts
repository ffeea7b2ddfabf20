import type { Placement } from '../../assembler/assembly';
import type { Disassembly } from '../../isa/disassemble';
import { accessSize } from '../../isa/operand-use';
import type { Assembled } from './assembled';
import { readAhead } from './read-ahead';

/** How execution came: from the instruction before, to an address in an operand, or to one that was worked out. */
export type Arrival = 'flow' | 'named' | 'computed';

/** Below this are the direct mode's NEG to CLR, and the values that most variables start with. */
const SMALL = 0x10;
const SHORTEST_TEXT = 3;
const LONGEST_INSTRUCTION = 5;

const isPrintable = (byte: number): boolean => (byte >= 0x20 && byte < 0x7f) || byte === 0x0d;

/** Tells instructions that were written as FCB or FDB from data that execution has strayed into. */
export class DataEntry {
  private uses?: { read: Set<number>; pointedAt: Set<number> };

  constructor(private readonly assembled: Assembled) {}

  /** `line` is the data that memory has at `start`. */
  isMeantToRun(start: number, line: Placement, arrival: Arrival): boolean {
    const { assembled } = this;
    const labelled = assembled.program.labelAt(start) !== undefined;
    const isText = this.isText(line);
    const isData = (address: number): boolean => this.dataAt(address) !== undefined;
    // An opcode that has no mnemonic can only be written as data.
    const mayBeUndocumented =
      arrival === 'flow' && !labelled && !isText && line.length <= LONGEST_INSTRUCTION;
    const { end, addresses } = readAhead(assembled, start, isData, mayBeUndocumented ? 1 : 0);
    if (end === 'junk') return false;
    // FCB $8C and the like swallow what follows them as an operand.
    if (end === 'torn' && (labelled || line.length > 2)) return false;
    if (isText && arrival !== 'named') {
      // Shifts, pushes and pulls read as letters and digits, but they fill their line and have no NUL.
      const last = addresses.at(-1) ?? start;
      const fillsLine = last + assembled.decode(last).length >= line.address + line.length;
      if (labelled || !fillsLine || assembled.bytesOf(line).at(-1) === 0) return false;
    }
    const opcodes = addresses.map((address) => assembled.machine.peek(address));
    const isNumbers = opcodes.every((opcode) => opcode < SMALL) && (opcodes.length > 1 || opcodes[0] === 0);
    if (isNumbers && end !== 'code') return false;
    const isRoutine = arrival === 'named' || (arrival === 'computed' && end === 'code');
    return !addresses.some((address) => this.isVariable(address, address === start && isRoutine));
  }

  private dataAt(address: number): Placement | undefined {
    const lines = this.assembled.linesAt(address);
    return lines.some((line) => line.kind === 'code' && this.assembled.holds(line))
      ? undefined
      : lines.find(({ kind }) => kind === 'data');
  }

  private isText(line: Placement): boolean {
    const bytes = this.assembled.bytesOf(line);
    const text = bytes.at(-1) === 0 ? bytes.subarray(0, -1) : bytes;
    return (
      bytes.length >= SHORTEST_TEXT &&
      text.every(isPrintable) &&
      this.assembled.decode(line.address).length !== bytes.length
    );
  }

  /** Whether what would be an opcode has a label, and the program treats it as data. */
  private isVariable(address: number, jumpedTo: boolean): boolean {
    const { machine, program } = this.assembled;
    const line = this.dataAt(address);
    if (!line || !program.labelAt(address)) return false;
    if (line.itemSize === 2 && program.labelAt(machine.peekWord(address))) return true;
    if (jumpedTo) return false;
    const { length } = this.assembled.decode(address);
    const isWholeInstruction = length > 1 && length === line.length && line.itemSize === 1;
    const { read, pointedAt } = (this.uses ??= this.findUses());
    return (
      read.has(address) || (!isWholeInstruction && (machine.peek(address) < SMALL || pointedAt.has(address)))
    );
  }

  private findUses(): NonNullable<DataEntry['uses']> {
    const { assembled } = this;
    const uses = { read: new Set<number>(), pointedAt: new Set<number>() };
    const note = ({ instruction, mnemonic, bytes, target }: Disassembly): void => {
      const [high, low] = bytes.slice(-2);
      const address = instruction?.mode === 'direct' ? (assembled.machine.cpu.dp << 8) | low : target;
      if (instruction?.mode === 'immediate16') uses.pointedAt.add((high << 8) | low);
      else if (address === undefined) return;
      else if (mnemonic.startsWith('lea')) uses.pointedAt.add(address);
      else if (accessSize(mnemonic) && !mnemonic.startsWith('st')) uses.read.add(address);
    };
    for (const line of assembled.program.assembly.placements)
      if (line.kind === 'code') assembled.decodeLine(line).forEach(note);
    return uses;
  }
}
