import type { Placement } from '../../assembler/assembly';
import { Trap } from '../../machine/run-loop';
import type { Launch } from '../../project/launch';
import { Scout } from '../source/scout';
import type { Sources } from '../source/sources';
import { frameTime } from './frame-time';

/** A line of the program, wherever its bytes are, or an address in the ROM. */
export type Spot = Placement | number;

/** Notes each time that a machine is about to run one instruction. */
export class Passes {
  /** As `frameTime` gives them. */
  readonly times: number[] = [];
  readonly cycles: number[] = [];
  private readonly scout: Scout;

  /** It sets its traps in a table that the caller has. */
  constructor(
    private readonly spot: Spot,
    private readonly sources: Sources,
    private readonly launch: Launch,
    traps: Uint8Array,
  ) {
    this.scout = new Scout(sources, Trap.MayHaveBreakpoint);
    this.scout.tables.push(traps);
    if (typeof spot === 'number') traps[spot] |= Trap.Always;
    else this.scout.seek([spot]);
  }

  /** To be called at each trap. */
  readonly look = (): void => {
    const { spot, sources } = this;
    const { cpu, cycles, clock } = sources.machine;
    const here =
      typeof spot === 'number' ? cpu.pc === spot && sources.inRom(spot) : this.scout.findsAt(cpu.pc);
    if (!here || cycles === this.cycles.at(-1)) return;
    this.cycles.push(cycles);
    this.times.push(frameTime(this.launch, clock.ticks));
  };

  /** Takes its watch off the machine's memory. */
  end(): void {
    this.scout.seek([]);
  }
}
