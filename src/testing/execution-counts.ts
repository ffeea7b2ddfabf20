import { bytesOf, type Placement } from '../assembler/assembly';
import { Flag } from '../chips/mc6809/flags';
import type { EvaluationScope } from '../debugger/expressions/evaluate';
import { CodeMemo } from '../debugger/source/code-memo';
import { EVERY_INSTRUCTION } from '../machine/run-loop';

export interface CountedInstruction {
  placement: Placement;
  executed: number;
  /** For a conditional branch, how many of those times it was taken. */
  taken?: number;
}

interface Counter extends CountedInstruction {
  /** The opcode of a conditional branch as it was assembled, without its prefix. */
  condition?: number;
}

const [BHI, BLE, PAGE_2] = [0x22, 0x2f, 0x10];

/** Conditions come in pairs from BHI and BLS on: the odd opcode branches when the pair's test is true. */
function branches(opcode: number, cc: number): boolean {
  const [n, z, v, c] = [(cc & Flag.N) > 0, (cc & Flag.Z) > 0, (cc & Flag.V) > 0, (cc & Flag.C) > 0];
  return [c || z, c, z, v, n, n !== v, z || n !== v][(opcode - BHI) >> 1] === ((opcode & 1) === 1);
}

/** How often each of a program's instructions runs, wherever it has been put, and which way its branches go. */
export class ExecutionCounts {
  readonly traps = EVERY_INSTRUCTION;
  private readonly counts = new Map<Placement, Counter>();
  private readonly countsAt: CodeMemo<Counter | false>;

  constructor(private readonly scope: EvaluationScope) {
    const { machine, sources } = scope;
    const { assembly } = sources.program;
    for (const placement of assembly.placements.filter(({ kind }) => kind === 'code')) {
      const bytes = bytesOf(assembly, placement);
      const opcode = bytes[bytes[0] === PAGE_2 ? 1 : 0];
      const branch = opcode >= BHI && opcode <= BLE ? { condition: opcode, taken: 0 } : undefined;
      this.counts.set(placement, { placement, executed: 0, ...branch });
    }
    this.countsAt = new CodeMemo(machine, (address) => {
      const line = sources.beginningAt(address)?.placement;
      return (line && this.counts.get(line)) ?? false;
    });
  }

  /** To be called once before each instruction. */
  count(): void {
    const { pc, cc } = this.scope.machine.cpu;
    const counted = this.countsAt.at(pc);
    if (!counted) return;
    counted.executed++;
    if (counted.condition && branches(counted.condition, cc)) counted.taken = (counted.taken ?? 0) + 1;
  }

  instructions(): CountedInstruction[] {
    return Array.from(this.counts.values(), ({ placement, executed, taken }) => ({
      placement,
      executed,
      taken,
    }));
  }
}
