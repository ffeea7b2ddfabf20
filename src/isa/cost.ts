/** What a stretch of code takes, with each instruction run once. */
import { disassemble, type Disassembly } from './disassemble';

export interface Cost {
  bytes: number;
  fewest: number;
  /** More than `fewest` where a long branch may be taken, or RTI may pull every register. */
  most: number;
  /** SYNC or CWAI adds a wait of any length. */
  waits: boolean;
}

export const NO_COST: Cost = { bytes: 0, fewest: 0, most: 0, waits: false };

export function addCosts(a: Cost, b: Cost): Cost {
  return {
    bytes: a.bytes + b.bytes,
    fewest: a.fewest + b.fewest,
    most: a.most + b.most,
    waits: a.waits || b.waits,
  };
}

export function costOf({ length, instruction, mnemonic, cycles = 0 }: Disassembly): Cost {
  const halts = cycles === Infinity;
  const fewest = halts ? 0 : cycles;
  const waits = halts || mnemonic === 'sync' || mnemonic === 'cwai';
  return { bytes: length, fewest, most: instruction?.longCycles ?? fewest, waits };
}

/** One line of source can make several instructions, as lwasm's `CLRD` does. */
export function instructionsIn(bytes: Uint8Array, address: number): Disassembly[] {
  const found: Disassembly[] = [];
  for (let offset = 0; offset < bytes.length; offset += found[found.length - 1].length)
    found.push(disassemble((at) => bytes[(at - address) & 0xffff] ?? 0, address + offset));
  return found;
}

/** `4`, `5–6` or `20+`. */
export function formatCycles({ fewest, most, waits }: Cost): string {
  if (waits) return `${fewest}+`;
  return fewest === most ? String(fewest) : `${fewest}–${most}`;
}
