import type { DebugProtocol } from '@vscode/debugprotocol';
import { hex16, hexBytes } from '../base/hex';
import { disassemble } from '../isa/disassemble';
import type { Machine } from '../machine/machine';

/** Clear of the firmware's references. */
const FIRST_REFERENCE = 1000;
const INSTRUCTIONS = 100;
const MOST_KEPT = 500;

interface Page {
  source: DebugProtocol.Source;
  text: string;
  /** One for each line. */
  instructions: { address: number; bytes: number[] }[];
}

/**
 * Stand-in sources for code that has none. VS Code does not select a frame with no source, so it would show
 * no registers. A client keeps a source's text, so code that has changed gets a new page.
 */
export class DisassembledSources {
  private readonly pages = new Map<number, Page>();
  private nextReference = FIRST_REFERENCE;

  locate(machine: Machine, address: number): { source: DebugProtocol.Source; line: number } {
    for (const { source, instructions } of this.pages.values()) {
      const index = instructions.findIndex((instruction) => instruction.address === address);
      const unchanged = (byte: number, offset: number): boolean => machine.peek(address + offset) === byte;
      if (index >= 0 && instructions[index].bytes.every(unchanged)) return { source, line: index + 1 };
    }
    return { source: this.addPage(machine, address).source, line: 1 };
  }

  text(reference = 0): string | undefined {
    return this.pages.get(reference)?.text;
  }

  /** The address of each line, if this is one of these sources. */
  addresses({ sourceReference = 0 }: DebugProtocol.Source): number[] | undefined {
    return this.pages.get(sourceReference)?.instructions.map(({ address }) => address);
  }

  private addPage(machine: Machine, first: number): Page {
    const sourceReference = this.nextReference++;
    const source = {
      name: `${hex16(first)} (no source)`,
      sourceReference,
      origin: 'disassembled from memory',
    };
    const page: Page = { source, text: '', instructions: [] };
    for (let address = first; address <= 0xffff && page.instructions.length < INSTRUCTIONS;) {
      const { mnemonic, operand, bytes, length } = disassemble((at) => machine.peek(at), address);
      page.text += `        ${mnemonic.padEnd(8)}${operand.padEnd(16)}; ${hex16(address)}  ${hexBytes(bytes)}\n`;
      page.instructions.push({ address, bytes });
      address += length;
    }
    this.pages.set(sourceReference, page);
    this.pages.delete(sourceReference - MOST_KEPT);
    return page;
  }
}
