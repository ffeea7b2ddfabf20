import * as vscode from 'vscode';
import { nativePath } from '../../host/paths';
import { type FileCoverage, totals } from '../../testing/coverage';

/** One file in VS Code's coverage view. */
export class LineCoverage extends vscode.FileCoverage {
  constructor(private readonly file: FileCoverage) {
    const { lines, branches } = totals(file.lines);
    super(
      vscode.Uri.file(nativePath(file.path)),
      new vscode.TestCoverageCount(lines.hit, lines.found),
      new vscode.TestCoverageCount(branches.hit, branches.found),
    );
  }

  details(): vscode.StatementCoverage[] {
    return this.file.lines.map(({ line, executed, branch }) => {
      const start = new vscode.Position(line - 1, 0);
      const ways = branch && [
        new vscode.BranchCoverage(branch.taken, undefined, 'taken'),
        new vscode.BranchCoverage(branch.notTaken, undefined, 'not taken'),
      ];
      return new vscode.StatementCoverage(executed, start, ways);
    });
  }
}
