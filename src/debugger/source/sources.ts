import type { AssemblySymbol, DialectName, Placement, SourceLocation } from '../../assembler/assembly';
import { hex16 } from '../../base/hex';
import { basename } from '../../host/paths';
import { isSystemRom } from '../../machine/location';
import type { Machine } from '../../machine/machine';
import { CARTRIDGE_START } from '../../machine/memory';
import type { Launch } from '../../project/launch';
import { fromLabel, SourceMap, type Viewpoint } from './source-map';

const NO_SOURCE = { files: [], placements: [], bytes: new Uint8Array(), symbols: [], occurrences: [] };

/** Whether the system ROM, built in or the user's, is at an address in the present memory map. */
export function inSystemRom({ mainboard }: Machine, address: number): boolean {
  return address < CARTRIDGE_START && isSystemRom(mainboard.bus.locationOf(address));
}

/** The program's source and the firmware's, as the present memory map shows them. */
export class Sources {
  /** Replaced when the program is patched. */
  program: SourceMap;
  readonly firmware: SourceMap;

  constructor(private readonly launch: Launch) {
    this.program = new SourceMap(launch.build.assembly ?? NO_SOURCE, launch.files);
    this.firmware = new SourceMap(launch.firmware?.assembly ?? NO_SOURCE);
  }

  get dialect(): DialectName | undefined {
    return this.launch.build.assembly?.dialect;
  }

  inRom(address: number): boolean {
    return inSystemRom(this.launch.machine, address);
  }

  mapAt(address: number): SourceMap {
    return this.inRom(address) ? this.firmware : this.program;
  }

  placementAt(address: number): Placement | undefined {
    return this.mapAt(address).placementAt(address);
  }

  /** Nothing in the ROM, even where the firmware has a line. */
  programLineAt(address: number): SourceLocation | undefined {
    return this.inRom(address) ? undefined : this.program.placementAt(address)?.at;
  }

  symbol(name: string, from?: Viewpoint): AssemblySymbol | undefined {
    const [first, second] =
      from && this.firmware.hasFile(from.file)
        ? [this.firmware, this.program]
        : [this.program, this.firmware];
    return first.symbol(name, from) ?? second.symbol(name, from);
  }

  /** `table` or `table+3`; nothing for an address outside the source. */
  describe(address: number): string | undefined {
    const label = this.mapAt(address).labelBefore(address);
    // The firmware is mostly padding, which is no part of the routine before it.
    if (this.inRom(address) && label?.value !== address && this.placementAt(address)?.kind !== 'code')
      return undefined;
    return label && fromLabel(label, address);
  }

  /** `game.asm:12`, or the address where there is no source. */
  whereIs(address: number): string {
    const at = this.placementAt(address)?.at;
    return at ? `${basename(at.file)}:${at.line}` : hex16(address);
  }
}
