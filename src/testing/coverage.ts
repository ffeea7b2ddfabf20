import type { Origin, SourceLocation } from '../assembler/assembly';
import { macroCalls } from '../debugger/source/source-map';
import type { FileSystem } from '../host/file-system';
import { FileIdentities } from '../host/same-file';
import { isTestFile } from '../project/test-routines';
import type { CountedInstruction } from './execution-counts';

export interface LineCoverage {
  line: number;
  executed: number;
  /** Where the line is a conditional branch. */
  branch?: { taken: number; notTaken: number };
}

export interface FileCoverage {
  path: string;
  lines: LineCoverage[];
}

/** Counts by source line, summed over test files and macro expansions. The tests' own lines are left out. */
export class Coverage {
  private readonly byFile = new Map<string, { path: string; lines: Map<number, LineCoverage> }>();
  private readonly identities: FileIdentities;

  constructor(files: Pick<FileSystem, 'realPath'> = {}) {
    this.identities = new FileIdentities(files);
  }

  add(instructions: readonly CountedInstruction[]): void {
    const entered = new Set<Origin>();
    for (const { placement, executed, taken } of instructions) {
      const line = this.lineAt(placement.at);
      line.executed += executed;
      if (taken !== undefined) {
        line.branch ??= { taken: 0, notTaken: 0 };
        line.branch.taken += taken;
        line.branch.notTaken += executed - taken;
      }
      // A macro's call counts as its first instruction does.
      for (const call of macroCalls(placement)) {
        if (!entered.has(call)) this.lineAt(call.at).executed += executed;
        entered.add(call);
      }
    }
  }

  files(): FileCoverage[] {
    return [...this.byFile.values()]
      .filter(({ path }) => !isTestFile(path))
      .sort((a, b) => (a.path < b.path ? -1 : 1))
      .map(({ path, lines }) => ({ path, lines: [...lines.values()].sort((a, b) => a.line - b.line) }));
  }

  private lineAt({ file, line }: SourceLocation): LineCoverage {
    const key = this.identities.key(file);
    const { path, lines } = this.byFile.get(key) ?? { path: file, lines: new Map<number, LineCoverage>() };
    const counts = lines.get(line) ?? { line, executed: 0 };
    this.byFile.set(key, { path, lines: lines.set(line, counts) });
    return counts;
  }
}

/** A conditional branch counts as two: taken and not taken. */
export function totals(
  lines: readonly LineCoverage[],
): Record<'lines' | 'branches', { found: number; hit: number }> {
  const ways = lines.flatMap(({ branch }) => (branch ? [branch.taken, branch.notTaken] : []));
  return {
    lines: { found: lines.length, hit: lines.filter(({ executed }) => executed).length },
    branches: { found: ways.length, hit: ways.filter(Boolean).length },
  };
}
