/** Memory as rows of instructions and data. */
import type { Placement } from '../../assembler/assembly';
import { hex16, hex8 } from '../../base/hex';
import { disassemble } from '../../isa/disassemble';
import type { Debugger } from '../debugger';
import { isPrintable } from '../../base/describe-number';
import type { Sighting } from '../source/recogniser';

const MEMORY_SIZE = 0x10000;
const MOST_DATA_BYTES = 4;

export interface Row {
  address: number;
  /** None beyond the ends of memory, where each address has a row. */
  bytes: number[];
  text: string;
  label?: string;
  placement?: Placement;
}

/**
 * `count` rows, the first of them `offset` rows from the one that begins at `origin`.
 * 6809 code cannot be read backwards, so memory is divided into rows from its start.
 */
export function disassembleAround(
  session: Debugger,
  origin: number,
  offset: number,
  count: number,
  symbolic: boolean,
): Row[] {
  const layout = new Layout(session, origin);
  const starts: number[] = [];
  let originIndex = origin < 0 ? origin : Infinity;
  let end = 0;
  while (end < MEMORY_SIZE && starts.length < Math.max(1, originIndex + offset + count)) {
    if (end === origin) originIndex = starts.length;
    starts.push(end);
    end += layout.lengthAt(end);
  }
  if (origin >= MEMORY_SIZE) originIndex = starts.length + origin - MEMORY_SIZE;
  return Array.from({ length: count }, (_, row) => {
    const index = originIndex + offset + row;
    if (index >= 0 && index < starts.length) return layout.rowAt(starts[index], symbolic);
    return { address: index < 0 ? index : MEMORY_SIZE + index - starts.length, bytes: [], text: '??' };
  });
}

class Layout {
  /** Addresses at which the CPU is known to have begun an instruction, whatever the source says. */
  private readonly executed: Set<number>;
  private readonly sightings = new Map<number, Sighting | undefined>();
  private readonly peek = (address: number): number => this.session.machine.peek(address);

  constructor(
    private readonly session: Debugger,
    private readonly origin: number,
  ) {
    const { pc, instructionAddress } = session.machine.cpu;
    const frames = [...session.callStack.frames()].flatMap(({ from, target }) => [from, target]);
    this.executed = new Set([pc, instructionAddress, ...frames]);
  }

  /** No row runs over the start of another. */
  lengthAt(address: number): number {
    const wanted = this.isData(address) ? MOST_DATA_BYTES : disassemble(this.peek, address).length;
    let length = 1;
    while (length < wanted && !this.beginsRow(address + length)) length++;
    return length;
  }

  rowAt(address: number, symbolic: boolean): Row {
    const seen = this.sightingAt(address);
    const placement = seen?.placement;
    const bytes = Array.from({ length: this.lengthAt(address) }, (_, index) => this.peek(address + index));
    const whole = this.executed.has(address) || disassemble(this.peek, address).length === bytes.length;
    const text =
      whole && !this.isData(address) ? this.instruction(address, symbolic, seen) : dataText(bytes, placement);
    const label = symbolic ? this.session.sources.labelAt(address)?.name : undefined;
    return { address, bytes, text, placement, label };
  }

  private sightingAt(address: number): Sighting | undefined {
    if (!this.sightings.has(address)) this.sightings.set(address, this.session.sources.at(address));
    return this.sightings.get(address);
  }

  private isData(address: number): boolean {
    const kind = this.sightingAt(address)?.placement.kind ?? 'code';
    return kind !== 'code' && !this.executed.has(address);
  }

  private beginsRow(address: number): boolean {
    if (address === this.origin || address === MEMORY_SIZE || this.executed.has(address)) return true;
    const [seen, before] = [this.sightingAt(address), this.sightingAt(address - 1)];
    if (seen) return seen.placement !== before?.placement;
    // A copy's line is seen only at its first byte.
    return (
      before !== undefined && before.placement.address + before.shift + before.placement.length === address
    );
  }

  /** An operand goes by the name that its own line gave it, or else by a label at or before it. */
  private instruction(address: number, symbolic: boolean, seen?: Sighting): string {
    if (!symbolic) return disassemble(this.peek, address).text;
    const { sources } = this.session;
    const named = seen ? seen.map.uses.inOperand(seen.placement) : [];
    const nameOf = (target: number, mask = 0xffff): string | undefined =>
      named.find(({ value }) => (value & mask) === target)?.name;
    const { text, instruction } = disassemble(
      this.peek,
      address,
      (target) => nameOf(target) ?? sources.labelAt(target)?.name ?? sources.describe(target),
    );
    if (instruction?.mode !== 'direct' && instruction?.mode !== 'immediate16') return text;
    const mask = instruction.mode === 'direct' ? 0xff : 0xffff;
    return text.replace(/\$(\w+)/, (number, digits: string) => nameOf(parseInt(digits, 16), mask) ?? number);
  }
}

function dataText(bytes: number[], placement?: Placement): string {
  if (placement?.kind === 'reserved') return `rmb ${bytes.length}`;
  if (placement?.itemSize === 2 && bytes.length % 2 === 0) {
    const words = bytes.flatMap((byte, index) => (index % 2 ? [] : [(byte << 8) | bytes[index + 1]]));
    return `fdb ${words.map(hex16).join(',')}`;
  }
  const text = String.fromCharCode(...bytes);
  const isText =
    placement?.kind === 'data' && placement.length > 2 && bytes.every(isPrintable) && !text.includes('"');
  return isText ? `fcc "${text}"` : `fcb ${bytes.map(hex8).join(',')}`;
}
