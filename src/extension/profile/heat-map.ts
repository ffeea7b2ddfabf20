import * as vscode from 'vscode';
import type { LineCost } from '../../debugger/profile/profile';
import { counted, grouped, percent } from '../../base/figures';
import { documentKey } from '../editor-files';

/** A decoration's ordinary spaces would collapse. */
const SPACE = '\u00a0';
/** The hottest line's opacity, at which the text is still clear on a light or a dark ground. */
const FULL_HEAT = 0.6;

/** Each line's cycles and count, in a column before its text. */
export class HeatMap implements vscode.Disposable {
  private readonly column = vscode.window.createTextEditorDecorationType({
    before: { color: new vscode.ThemeColor('editor.foreground'), margin: '0 1ch 0 0' },
  });
  private readonly following = vscode.window.onDidChangeVisibleTextEditors(() => this.draw());
  private files: ReadonlyMap<string, readonly LineCost[]> = new Map();
  private cycles = 0;

  /** `files` is by `documentKey`, and `cycles` those of the whole stretch. */
  show(files: ReadonlyMap<string, readonly LineCost[]>, cycles: number): void {
    this.files = files;
    this.cycles = cycles;
    this.draw();
  }

  dispose(): void {
    this.following.dispose();
    this.column.dispose();
  }

  private draw(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const costs = this.files.get(documentKey(editor.document.uri));
      editor.setDecorations(this.column, costs ? this.decorations(costs, editor.document.lineCount) : []);
    }
  }

  /** Lines that did not run get a blank, which keeps the source's columns straight. */
  private decorations(costs: readonly LineCost[], lineCount: number): vscode.DecorationOptions[] {
    const hottest = [...this.files.values()].flat().reduce((most, { cycles }) => Math.max(most, cycles), 1);
    const [cyclesWidth, runsWidth] = (['cycles', 'runs'] as const).map(
      (figure) => grouped(costs.reduce((most, cost) => Math.max(most, cost[figure]), 0)).length + 1,
    );
    const byLine = new Map(costs.map((cost) => [cost.line - 1, cost]));
    return Array.from({ length: lineCount }, (_, line) => {
      const cost = byLine.get(line);
      const [cycles, runs] = cost ? [grouped(cost.cycles), `×${grouped(cost.runs)}`] : ['', ''];
      const contentText = [cycles.padStart(cyclesWidth, SPACE), runs.padEnd(runsWidth, SPACE), ''].join(
        SPACE,
      );
      const heat = FULL_HEAT * Math.sqrt((cost?.cycles ?? 0) / hottest);
      return {
        range: new vscode.Range(line, 0, line, 0),
        hoverMessage: cost && this.describe(cost),
        renderOptions: { before: { contentText, backgroundColor: `rgba(255, 96, 0, ${heat.toFixed(2)})` } },
      };
    });
  }

  private describe({ runs, cycles, inCalls, idle }: LineCost): string {
    const share = (part: number): string => `${counted(part, 'cycle')} (${percent(part, this.cycles)})`;
    return [
      `Ran ${counted(runs, 'time')}, for ${share(cycles)}.`,
      inCalls ? `Its calls took ${share(inCalls)} more.` : '',
      idle ? `It waited for ${share(idle)}.` : '',
    ].join(' ');
  }
}
