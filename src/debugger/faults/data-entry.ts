import { hex16 } from '../../base/hex';
import { loadedBytes } from '../../formats/program-image';
import { disassemble } from '../../isa/disassemble';
import type { Launch } from '../../project/launch';
import type { EvaluationScope } from '../expressions/evaluate';
import type { Fault } from './fault';

/** Finds execution leaving the program's code for its data, or for the empty memory after it. */
export class DataEntry {
  /** 1 at each address that `check` can find fault with. */
  readonly traps = new Uint8Array(0x10000);
  private readonly loaded: Int16Array;

  constructor(
    private readonly scope: EvaluationScope,
    { build }: Launch,
  ) {
    this.loaded = loadedBytes(build.image ?? { segments: [] });
    const { program } = scope.sources;
    for (const { kind, address, length } of build.assembly?.placements ?? []) {
      if (kind === 'code') {
        if (!program.placementAt(address + length)) this.traps[address + length] = 1;
      } else if (program.placementAt(address)?.kind === kind && !this.isOpcodeBeforeCode(address, length)) {
        this.traps.fill(1, address, address + length);
      }
    }
  }

  /** To be called at a trap. */
  check(): Fault | undefined {
    const { machine, sources } = this.scope;
    const { pc, instructionAddress: address } = machine.cpu;
    if (!this.traps[pc] || sources.inRom(pc) || sources.placementAt(address)?.kind !== 'code')
      return undefined;
    // Code that the program has put there itself is meant to be run.
    const { memory } = machine.mainboard;
    const untouched =
      this.loaded[pc] < 0 ? memory.unwritten[memory.locate(pc)] === 1 : machine.peek(pc) === this.loaded[pc];
    if (!untouched) return undefined;
    const where = sources.placementAt(pc)
      ? `into the data at ${sources.whereIs(pc)}`
      : `off the end of the code, to ${hex16(pc)}`;
    return {
      name: 'runningIntoData',
      message: `execution runs ${where}; is an RTS or a branch missing?`,
      address,
    };
  }

  /** `FCB $8C` and the like are instructions, put there to swallow the next as their operand. */
  private isOpcodeBeforeCode(address: number, length: number): boolean {
    if (length > 2 || this.loaded[address] < 0) return false;
    const { undocumented, length: whole } = disassemble((at) => this.loaded[at] & 0xff, address);
    return (
      !undocumented &&
      whole >= length &&
      this.scope.sources.program.placementAt(address + length)?.kind === 'code'
    );
  }
}
