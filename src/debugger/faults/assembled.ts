import { bytesOf, type Placement } from '../../assembler/assembly';
import { instructionsOf } from '../../assembler/line-instructions';
import { hex16 } from '../../base/hex';
import { loadedBytes, type ProgramImage } from '../../formats/program-image';
import { disassemble, type Disassembly } from '../../isa/disassemble';
import type { Machine } from '../../machine/machine';
import type { FaultScope } from './fault';
import type { SourceMap } from '../source/source-map';
import type { Sources } from '../source/sources';

/** Enough of a long line of data to tell whether it is still there. */
const BYTES_COMPARED = 8;

/** What the program was built to have at each address, in any overlay, beside what memory has now. */
export class Assembled {
  readonly machine: Machine;
  readonly sources: Sources;
  readonly program: SourceMap;
  /** 1 at each byte of an instruction. */
  readonly code = new Uint8Array(0x10000);
  /** For each address, the byte that was loaded there, or -1. */
  readonly loaded: Int16Array;

  constructor({ machine, sources }: FaultScope, image: ProgramImage | undefined) {
    this.machine = machine;
    this.sources = sources;
    this.program = sources.program;
    this.loaded = loadedBytes(image ?? { segments: [] });
    for (const { kind, address, length } of this.program.assembly.placements)
      if (kind === 'code') this.code.fill(1, address, address + length);
  }

  get hasSource(): boolean {
    return this.program.assembly.placements.length > 0;
  }

  /** Those that made a byte for this address. */
  linesAt(address: number): Placement[] {
    return this.program.madeAt(address).map(({ placement }) => placement);
  }

  /** The lines of code that begin here. */
  instructionsAt(address: number): Placement[] {
    return this.linesAt(address).filter((line) => line.kind === 'code' && line.address === address);
  }

  bytesOf(line: Placement): Uint8Array {
    return bytesOf(this.program.assembly, line);
  }

  /** A line of code may be several instructions, as lwasm's CLRD is. */
  decodeLine(line: Placement): Disassembly[] {
    return instructionsOf(this.program.assembly, line);
  }

  /** Whether memory has a line's bytes, from an address on. */
  holds(line: Placement, from = line.address): boolean {
    const offset = from - line.address;
    return this.bytesOf(line)
      .subarray(offset, offset + BYTES_COMPARED)
      .every((byte, index) => this.machine.peek(from + index) === byte);
  }

  isLoadedInPlace(line: Placement): boolean {
    const { address, offset, length } = line;
    const { bytes } = this.program.assembly;
    for (let at = 0; at < length; at++) if (this.loaded[address + at] !== bytes[offset + at]) return false;
    return true;
  }

  isUnwritten(address: number): boolean {
    const { memory, bus } = this.machine.mainboard;
    return !bus.isOverlaid(address) && memory.unwritten[memory.locateRam(address)] === 1;
  }

  /** The instruction that memory has now. */
  decode(address: number): Disassembly {
    const label = (target: number): string | undefined => this.program.labelAt(target)?.name;
    return disassemble((at) => this.machine.peek(at), address, label);
  }

  /** `game.asm:12`, even for a line that has since been overwritten. */
  whereIs(address: number, line = this.sources.placementAt(address)): string {
    const at = (line ?? this.program.placementAt(address))?.at;
    return at ? this.sources.nameOf(at) : hex16(address);
  }
}
