import type { Placement } from '../../assembler/assembly';
import { hex16 } from '../../base/hex';
import { IO_START } from '../../machine/memory';
import { TEXT_SCREEN, TEXT_SCREEN_END } from '../../project/loading/low-memory';
import type { Assembled } from './assembled';
import { type Arrival, DataEntry } from './data-entry';
import { readAhead } from './read-ahead';

/** Somewhere that holds no code. */
export interface BadLanding {
  /** To follow "goes to". */
  place: string;
  /** The line of data, or the RMB, that is there. */
  data?: Placement;
}

const PAGE_SIZE = 0x100;

export function strayedIntoRom(address: number): BadLanding {
  return { place: `${hex16(address)}, in the ROM, which has no entry point there` };
}

/** Judges the place that execution has come to. Code that was loaded, copied or generated is as good as any. */
export class Landings {
  private readonly dataEntry: DataEntry;

  constructor(private readonly assembled: Assembled) {
    this.dataEntry = new DataEntry(assembled);
  }

  /** The system ROM is taken on trust. `fromCode` is whether a line of code in the source led here. */
  judge(pc: number, arrival: Arrival, fromCode: boolean): BadLanding | undefined {
    const { assembled } = this;
    const { machine, sources, program } = assembled;
    if (pc >= IO_START) return { place: `${hex16(pc)}, in the I/O page` };
    if (!machine.mainboard.bus.locationOf(pc))
      return { place: `${hex16(pc)}, in the cartridge space, which is empty` };
    if (sources.inRom(pc)) return undefined;

    const last = program.placementAt(pc);
    const data = last?.kind === 'code' ? undefined : last;
    if (assembled.isUnwritten(pc)) {
      const problem =
        last?.kind === 'code'
          ? `where the code at ${assembled.whereIs(pc, last)} has yet to be copied`
          : 'where nothing has been loaded or written';
      return { place: `${this.name(pc)}, ${problem}`, data };
    }

    const there = assembled
      .linesAt(pc)
      .filter((line) => assembled.holds(line, line.kind === 'code' ? undefined : pc));
    const code = there.filter(({ kind }) => kind === 'code');
    if (code.length) {
      if (arrival !== 'computed' || code.some((line) => this.canBeEntered(line, pc))) return undefined;
      return {
        place: `${this.name(pc)}, in the middle of the instruction at ${assembled.whereIs(pc, code[0])}`,
      };
    }
    if (there.length) {
      if (!fromCode || this.dataEntry.isMeantToRun(pc, there[0], arrival)) return undefined;
      return { place: `${this.name(pc)}, in the data at ${assembled.whereIs(pc, there[0])}`, data: there[0] };
    }
    if (machine.peek(pc) === assembled.loaded[pc] && !last) return undefined;
    const { end } = readAhead(assembled, pc, () => true, arrival === 'computed' ? 0 : 1);
    return end === 'junk' ? { place: `${this.name(pc)}, where there is no code`, data } : undefined;
  }

  /** A symbol for an operand shows that the author knows of the instruction hidden in it. */
  private canBeEntered(line: Placement, pc: number): boolean {
    let address = line.address;
    for (const { length } of this.assembled.decodeLine(line)) {
      if (address === pc) return true;
      address += length;
    }
    return this.assembled.program.assembly.symbols.some(({ value }) => value === pc);
  }

  private name(address: number): string {
    const { program } = this.assembled;
    const label = program.labelAt(address);
    if (label) return `${label.name} (${hex16(address)})`;
    if (program.placementAt(address)) return hex16(address);
    if (address < PAGE_SIZE) return `${hex16(address)}, in page zero`;
    const onScreen = address >= TEXT_SCREEN && address < TEXT_SCREEN_END;
    return `${hex16(address)}${onScreen ? ', in the text screen' : ''}`;
  }
}
