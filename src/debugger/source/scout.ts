import type { Placement } from '../../assembler/assembly';
import type { Trap } from '../../machine/run-loop';
import { CodeMemo } from './code-memo';
import type { Sighting } from './recogniser';
import type { Sources } from './sources';

/**
 * Follows lines wherever the program puts their code. Every address has a trap until the CPU has been there once,
 * and gets it back when it is written. Only where one of the wanted lines turns out to be does the trap stay.
 */
export class Scout {
  /** Those in which it keeps its bit up to date. */
  readonly tables: Uint8Array[] = [];
  private wanted = new Set<Placement>();
  private readonly opcodes = new Uint8Array(0x100);
  private readonly sightings: CodeMemo<Sighting | false>;

  constructor(
    private readonly sources: Sources,
    private readonly bit: Trap,
  ) {
    this.sightings = new CodeMemo(
      sources.machine,
      (address) => this.look(address),
      (start, end) => this.trap(start, end),
    );
  }

  /** They are the program's. The tables must not have its bit. */
  seek(lines: readonly Placement[]): void {
    // With nothing wanted, what is forgotten gets no trap.
    this.wanted.clear();
    this.sightings.clear();
    this.wanted = new Set(lines);
    this.opcodes.fill(0);
    for (const { offset } of lines) this.opcodes[this.sources.program.assembly.bytes[offset]] = 1;
    this.trap(0, 0x10000);
  }

  /** To be asked at each trap. What it finds is a wanted line, or has one among its twins. */
  findsAt(address: number): Sighting | undefined {
    if (this.wanted.size === 0) return undefined;
    const seen = this.sightings.at(address);
    if (seen) return seen;
    for (const table of this.tables) table[address] &= ~this.bit;
    return undefined;
  }

  private look(address: number): Sighting | false {
    const { sources, wanted } = this;
    const { machine, program } = sources;
    // A line keeps its opcode, unless that is changed where it was assembled for, or a patch has rewritten it.
    const mayBe =
      this.opcodes[machine.peek(address)] ||
      program.linesAt(address).some(({ placement }) => wanted.has(placement)) ||
      sources.loaded.map !== program;
    const seen = mayBe && sources.beginningAt(address);
    return seen && [seen.placement, ...seen.twins].some((line) => wanted.has(line)) ? seen : false;
  }

  private trap(start: number, end: number): void {
    if (this.wanted.size === 0) return;
    for (const table of this.tables) for (let at = start; at < end; at++) table[at] |= this.bit;
  }
}
