import type { Placement } from '../../assembler/assembly';
import type { Trap } from '../../machine/run-loop';
import { CodeMemo } from './code-memo';
import type { Sources } from './sources';

/**
 * Lets breakpoints and assertions follow code that the program moves. Every address has a trap until the CPU has been there once,
 * and gets it back when it is written. Only where one of the wanted lines turns out to be does the trap stay.
 */
export class Scout {
  /** Those in which it keeps its bit up to date. */
  readonly tables: Uint8Array[] = [];
  private wanted = new Set<Placement>();
  private readonly opcodes = new Uint8Array(0x100);
  private readonly isWanted: CodeMemo<boolean>;

  constructor(
    private readonly sources: Sources,
    private readonly bit: Trap,
  ) {
    this.isWanted = new CodeMemo(
      sources.machine,
      (address) => this.look(address),
      (start, end) => this.trap(start, end),
    );
  }

  /** They are the program's. The tables must not have its bit. */
  seek(lines: readonly Placement[]): void {
    this.isWanted.clear();
    this.wanted = new Set(lines);
    this.opcodes.fill(0);
    for (const { offset } of lines) this.opcodes[this.sources.program.assembly.bytes[offset]] = 1;
    this.trap(0, 0x10000);
  }

  /** To be asked at each trap. */
  findsAt(address: number): boolean {
    if (this.wanted.size === 0) return false;
    if (this.isWanted.at(address)) return true;
    for (const table of this.tables) table[address] &= ~this.bit;
    return false;
  }

  private look(address: number): boolean {
    const { sources, wanted } = this;
    const seen = this.opcodes[sources.machine.peek(address)] ? sources.at(address) : undefined;
    return seen !== undefined && [seen.placement, ...seen.twins].some((line) => wanted.has(line));
  }

  private trap(start: number, end: number): void {
    if (this.wanted.size === 0) return;
    for (const table of this.tables) for (let at = start; at < end; at++) table[at] |= this.bit;
  }
}
