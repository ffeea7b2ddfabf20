/** Tells code from data by following every path from the entry point. */
import { disassemble, type Disassembly } from './disassemble';
import { isDeadEnd } from './instruction-flow';

export interface Block {
  address: number;
  bytes: Uint8Array;
}

export interface Flow {
  peek: (address: number) => number;
  /** The last block to load each address. */
  blockAt: readonly (Block | undefined)[];
  /** By address. None overlaps another. */
  instructions: ReadonlyMap<number, Disassembly>;
  /** The instructions that do not go on to the next. */
  deadEnds: ReadonlySet<number>;
  /** By instruction: a constant loaded into an index register, which is likely to be an address. */
  pointers: ReadonlyMap<number, number>;
  /** The loaded addresses that something names, unless they are inside an instruction. */
  labelled: ReadonlySet<number>;
}

const JUMP = /^(jmp|jsr) [^[]/;
const POINTER_LOAD = /^(ld|cmp)[xyus] #/;

export function followFlow(blocks: readonly Block[], entry: number): Flow {
  const memory = new Uint8Array(0x10000);
  const blockAt = new Array<Block | undefined>(0x10000);
  for (const block of blocks) {
    memory.set(block.bytes, block.address);
    blockAt.fill(block, block.address, block.address + block.bytes.length);
  }
  const peek = (address: number): number => memory[address];
  const instructions = new Map<number, Disassembly>();
  const pointers = new Map<number, number>();
  const [deadEnds, covered, named] = [new Set<number>(), new Set<number>(), new Set([entry])];

  const starts = [entry];
  for (let address of starts) {
    while (blockAt[address]) {
      const decoded = disassemble(peek, address);
      const { instruction, text, target, bytes } = decoded;
      const [start, block] = [address, blockAt[address]];
      const span = bytes.map((_, offset) => start + offset);
      if (!instruction || span.some((at) => covered.has(at) || blockAt[at] !== block)) break;
      for (const at of span) covered.add(at);
      instructions.set(address, decoded);
      if (POINTER_LOAD.test(text))
        pointers.set(address, (bytes[bytes.length - 2] << 8) | bytes[bytes.length - 1]);
      if (target !== undefined) {
        named.add(target);
        const branches = instruction.mode.startsWith('relative') && !text.includes('brn');
        if (branches || JUMP.test(text)) starts.push(target);
      }
      if (isDeadEnd(decoded)) {
        deadEnds.add(address);
        break;
      }
      address += decoded.length;
    }
  }
  const labelled = new Set(
    [...named, ...pointers.values()].filter(
      (at) => blockAt[at] && (instructions.has(at) || !covered.has(at)),
    ),
  );
  return { peek, blockAt, instructions, deadEnds, pointers, labelled };
}
