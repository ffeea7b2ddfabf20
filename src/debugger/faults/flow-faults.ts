import { Trap } from '../../machine/run-loop';
import type { Launch } from '../../project/launch';
import { Arrivals } from './arrivals';
import { Assembled } from './assembled';
import type { Doubts } from './doubts';
import type { Fault, FaultName, FaultScope, ReportFault } from './fault';
import { Landings, strayedIntoRom } from './landings';
import { Overwrites } from './overwrites';
import { Returns } from './returns';
import { Trail } from './trail';

export const FLOW_FAULTS: readonly FaultName[] = [
  'badReturn',
  'wildJump',
  'overwrittenCode',
  'runningIntoData',
  'stackIntoCode',
];

/**
 * The faults of where execution goes, for one build of a program. Every address but the start of one of its
 * instructions is in doubt until it has once been run with good reason, so a sound program soon pays nothing.
 */
export class FlowFaults {
  readonly assembled: Assembled;
  readonly trail: Trail;
  readonly overwrites: Overwrites;
  readonly returns: Returns;
  /** `Trap.Doubted` or 0 for each address. */
  readonly firstDoubts = new Uint8Array(0x10000).fill(Trap.Doubted);
  private readonly landings: Landings;
  private readonly arrivals: Arrivals;
  /** Execution has been let go on from a fault, so whatever follows outside the source is more of the same. */
  private astray = false;
  /** The cycle of that fault, at which its landing is not to be found fault with again. */
  private reportedAt = -1;

  constructor(
    scope: FaultScope,
    launch: Launch,
    private readonly doubts: Doubts,
    private readonly report: ReportFault,
  ) {
    const { callStack } = scope;
    const assembled = (this.assembled = new Assembled(scope, launch.build.image));
    const landings = (this.landings = new Landings(assembled));
    const trail = (this.trail = new Trail(assembled, callStack));
    const arrivals = (this.arrivals = new Arrivals(assembled, callStack, landings, trail));
    this.overwrites = new Overwrites(assembled, callStack, doubts, report);
    this.returns = new Returns({ assembled, callStack, doubts, landings, arrivals, trail }, launch);
    for (const line of assembled.program.assembly.placements)
      if (line.kind === 'code' && assembled.isLoadedInPlace(line)) this.firstDoubts[line.address] = 0;
  }

  /** For `CallStack.onJump`. */
  readonly jumped = (returned: boolean): void => {
    const fault = returned ? this.returns.check() : undefined;
    if (fault && this.isNews(this.assembled.machine.cpu.instructionAddress)) this.report(fault);
    this.trail.jumped();
  };

  /** To be called at an address that is in doubt. */
  atInstruction(): Fault | undefined {
    const { pc } = this.assembled.machine.cpu;
    if (this.assembled.machine.cycles === this.reportedAt) return undefined;
    const overwritten = this.overwrites.check(pc);
    const fault = overwritten ?? (this.firstDoubts[pc] ? this.arrivals.check() : undefined);
    if (fault && (overwritten || this.isNews(this.trail.previous()))) return fault;
    this.doubts.settle(pc);
    return undefined;
  }

  /** For a jump that the firmware has nothing for. */
  wildJumpIntoRom(): Fault | undefined {
    const { pc } = this.assembled.machine.cpu;
    if (this.assembled.machine.cycles === this.reportedAt || !this.isNews(this.trail.previous()))
      return undefined;
    return this.arrivals.wildJump(this.landings.judge(pc, 'computed', true) ?? strayedIntoRom(pc));
  }

  /** Whether a fault of this instruction is not just the sequel of one that has been reported. */
  isNews(address: number): boolean {
    if (this.astray && this.isAsBuilt(address)) this.astray = false;
    return !this.astray;
  }

  /** To be called when one of these faults is passed on to the user. */
  reported(): void {
    this.astray = true;
    this.reportedAt = this.assembled.machine.cycles;
  }

  forget(): void {
    this.astray = false;
    this.reportedAt = -1;
    this.overwrites.doubtAgain();
  }

  private isAsBuilt(address: number): boolean {
    const { sources, machine, loaded, hasSource } = this.assembled;
    if (!hasSource) return machine.peek(address) === loaded[address];
    const seen = sources.beginningAt(address);
    return seen?.map === sources.program && seen.placement.kind === 'code' && !seen.altered;
  }
}
