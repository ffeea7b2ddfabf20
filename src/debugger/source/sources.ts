import type { AssemblySymbol, DialectName, Placement, SourceLocation } from '../../assembler/assembly';
import { hex16 } from '../../base/hex';
import { basename } from '../../host/paths';
import { isSystemRom } from '../../machine/location';
import type { Machine } from '../../machine/machine';
import { CARTRIDGE_START, ROM_START } from '../../machine/memory';
import type { Launch } from '../../project/launch';
import { EarlierBuild } from './earlier-build';
import { Likeness, likeness } from './likeness';
import type { Sighting } from './recogniser';
import { holdsRom } from '../../machine/rom-copy';
import { type Edition, fromLabel, SourceMap, type Viewpoint } from './source-map';

const NO_SOURCE = {
  image: { segments: [] },
  files: [],
  placements: [],
  bytes: new Uint8Array(),
  symbols: [],
  occurrences: [],
};

/** `game.asm:12`. */
export function fileAndLine({ file, line }: SourceLocation): string {
  return `${basename(file)}:${line}`;
}

/** A machine, and the build that a patch has put in its memory. */
export interface Running {
  readonly machine: Machine;
  readonly patchedTo?: Edition;
}

/** The source of what is in a machine's memory now: the program's or the firmware's. */
export class Sources {
  /** Replaced when the program is patched. */
  program: SourceMap;
  readonly firmware: SourceMap;
  readonly machine: Machine;
  /** What memory holds wherever the history has no patch. */
  readonly launched: Edition;
  /** Where the editor has a line now, if it has it. Absent where there is no editor. */
  lineInEditor?: (at: SourceLocation) => number | undefined;
  private earlierBuild?: EarlierBuild;
  private readonly peek = (address: number): number => this.machine.peek(address);

  constructor(
    private readonly launch: Launch,
    private readonly running: Running = launch,
    maps?: Pick<Sources, 'program' | 'firmware' | 'launched'>,
  ) {
    this.machine = running.machine;
    this.program = maps?.program ?? new SourceMap(launch.build.assembly ?? NO_SOURCE, launch.files);
    this.firmware = maps?.firmware ?? new SourceMap(launch.firmware?.assembly ?? NO_SOURCE);
    this.launched = maps?.launched ?? { map: this.program };
  }

  get dialect(): DialectName | undefined {
    return this.launch.build.assembly?.dialect;
  }

  /** The build that is in memory. Before a patch, it is not `program`'s. */
  get loaded(): Edition {
    return this.running.patchedTo ?? this.launched;
  }

  /** For a machine that is running the past again, whose memory is not this one's. */
  on(running: Running): Sources {
    return new Sources(this.launch, running, this);
  }

  /** Whether the system ROM, built in or the user's, is at an address, or a copy of it in RAM is. */
  inRom(address: number): boolean {
    const { machine, program } = this;
    if (address < ROM_START) return false;
    if (address < CARTRIDGE_START && isSystemRom(machine.mainboard.bus.locationOf(address))) return true;
    const held = holdsRom(machine, address);
    if (held === 'exactly' && program.placementAt(address)?.kind !== 'code') return true;
    return held !== undefined && this.inProgram(address)?.placement.kind !== 'code';
  }

  mapAt(address: number): SourceMap {
    return this.inRom(address) ? this.firmware : this.program;
  }

  /** The line that is really there. It compares bytes, so a caller that asks often keeps a `CodeMemo`. */
  at(address: number): Sighting | undefined {
    if (!this.inRom(address)) return this.inProgram(address);
    const map = this.firmware;
    const placement = map.placementAt(address);
    const altered =
      placement?.kind === 'code' && likeness(map.assembly, placement, 0, this.peek) !== Likeness.Same;
    return placement && { map, placement, shift: 0, altered, twins: [] };
  }

  /** As `at`, but nothing in the middle of a line. */
  beginningAt(address: number): Sighting | undefined {
    const seen = this.at(address);
    return seen && seen.placement.address + seen.shift === address ? seen : undefined;
  }

  /** Where a line is now: in the copy that is running, or else where it was assembled for. */
  addressOf(placement: Placement): number | undefined {
    const shifts = [this.at(this.machine.cpu.pc)?.shift ?? 0, 0];
    return shifts.map((shift) => placement.address + shift).find((at) => this.placementAt(at) === placement);
  }

  placementAt(address: number): Placement | undefined {
    return this.at(address)?.placement;
  }

  /** Nothing in the ROM, even where the firmware has a line. */
  programLineAt(address: number): SourceLocation | undefined {
    return this.inRom(address) ? undefined : this.placementAt(address)?.at;
  }

  /** How many macro calls deep an address is, not counting those that have yet to run anything. */
  macrosEntered(address: number): number {
    const seen = this.at(address);
    return seen?.map.macrosEntered(seen.placement) ?? 0;
  }

  symbol(name: string, from?: Viewpoint): AssemblySymbol | undefined {
    const [first, second] =
      from && this.firmware.hasFile(from.file)
        ? [this.firmware, this.program]
        : [this.program, this.firmware];
    return first.symbol(name, from) ?? second.symbol(name, from);
  }

  /** The label of exactly this address; a local one only where there is no other. */
  labelAt(address: number): AssemblySymbol | undefined {
    const seen = this.at(address);
    if (seen) return seen.map.labelAt(address - seen.shift, seen.placement);
    // One may mark the end of a table, or memory that no line reserves.
    const map = this.mapAt(address);
    return map.placementAt(address) ? undefined : map.labelAt(address);
  }

  /** The nearest at or before an address, with its value as that is in memory. */
  labelBefore(address: number): AssemblySymbol | undefined {
    const seen = this.at(address);
    const label = seen?.map.labelBefore(address - seen.shift, seen.placement);
    return label && seen?.shift ? { ...label, value: label.value + seen.shift } : label;
  }

  /** `table` or `table+3`; nothing for an address outside the source. */
  describe(address: number): string | undefined {
    const label = this.labelBefore(address);
    // The firmware is mostly padding, which is no part of the routine before it.
    if (this.inRom(address) && label?.value !== address && this.placementAt(address)?.kind !== 'code')
      return undefined;
    return label && fromLabel(label, address);
  }

  /** `game.asm:12`, or the address where there is no source. */
  whereIs(address: number): string {
    const at = this.placementAt(address)?.at;
    return at ? this.nameOf(at) : hex16(address);
  }

  /** As `fileAndLine`, by the text that the user is looking at. */
  nameOf(at: SourceLocation): string {
    const line = this.lineInEditor ? this.lineInEditor(at) : at.line;
    return line === undefined ? `${fileAndLine(at)} (as built)` : fileAndLine({ ...at, line });
  }

  private inProgram(address: number): Sighting | undefined {
    const { program, peek } = this;
    const { map } = this.loaded;
    if (map === program) return program.recogniser.at(address, peek);
    if (this.earlierBuild?.earlier !== map || this.earlierBuild.latest !== program)
      this.earlierBuild = new EarlierBuild(map, program);
    return this.earlierBuild.at(address, peek);
  }
}
