import type { Placement } from '../assembler/assembly';
import { Flag } from '../chips/mc6809/flags';
import type { EvaluationScope } from '../debugger/expressions/evaluate';

export interface CountedInstruction {
  placement: Placement;
  executed: number;
  /** For a conditional branch, how many of those times it was taken. */
  taken?: number;
}

const [BHI, BLE, PAGE_2] = [0x22, 0x2f, 0x10];

/** Conditions come in pairs from BHI and BLS on: the odd opcode branches when the pair's test is true. */
function branches(opcode: number, cc: number): boolean {
  const [n, z, v, c] = [(cc & Flag.N) > 0, (cc & Flag.Z) > 0, (cc & Flag.V) > 0, (cc & Flag.C) > 0];
  return [c || z, c, z, v, n, n !== v, z || n !== v][(opcode - BHI) >> 1] === ((opcode & 1) === 1);
}

/** How often each of a program's instructions runs, and which way its branches go. */
export class ExecutionCounts {
  /** 1 at each instruction. */
  readonly traps = new Uint8Array(0x10000);
  private readonly executed = new Float64Array(0x10000);
  private readonly taken = new Float64Array(0x10000);
  /** The opcode of each conditional branch as it was loaded, without its prefix; otherwise 0. */
  private readonly conditions = new Uint8Array(0x10000);
  private readonly code: Placement[];

  constructor(private readonly scope: EvaluationScope) {
    const { machine, sources } = scope;
    this.code = sources.program.assembly.placements.filter(({ kind }) => kind === 'code');
    for (const { address } of this.code) {
      this.traps[address] = 1;
      const opcode = machine.peek(machine.peek(address) === PAGE_2 ? address + 1 : address);
      if (opcode >= BHI && opcode <= BLE && !sources.inRom(address)) this.conditions[address] = opcode;
    }
  }

  /** To be called once before each instruction that has a trap. */
  count(): void {
    const { pc, cc } = this.scope.machine.cpu;
    if (this.scope.sources.inRom(pc)) return;
    this.executed[pc]++;
    if (this.conditions[pc] && branches(this.conditions[pc], cc)) this.taken[pc]++;
  }

  instructions(): CountedInstruction[] {
    return this.code.map((placement) => ({
      placement,
      executed: this.executed[placement.address],
      taken: this.conditions[placement.address] ? this.taken[placement.address] : undefined,
    }));
  }
}
