import * as vscode from 'vscode';
import { counted } from '../../base/counted';
import { formatCycles } from '../../isa/cost';
import {
  SELECTION_COST_REQUEST,
  type SelectionCost,
  type SelectionCostParams,
} from '../../language/cycles/selection-cost';
import { followEditor } from '../language/follow-editor';
import type { LanguageServer } from '../language/language-server';

/** The bytes, cycles and scan lines of the selected lines. */
export function showSelectionCost(server: LanguageServer): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('wyvern.selection', vscode.StatusBarAlignment.Right, 101);
  item.name = 'Wyvern Selection Cost';
  item.tooltip = 'The selected lines, each run once at the slow clock rate';

  function ask({
    document,
    selections,
  }: vscode.TextEditor): Promise<SelectionCost | null | undefined> | undefined {
    const point = ({ line, character }: vscode.Position): { line: number; character: number } => ({
      line,
      character,
    });
    const ranges = selections
      .filter(({ isEmpty }) => !isEmpty)
      .map(({ start, end }) => ({ start: point(start), end: point(end) }));
    const params: SelectionCostParams = { textDocument: { uri: document.uri.toString() }, ranges };
    return ranges.length > 0 ? server.request(SELECTION_COST_REQUEST, params) : undefined;
  }

  return vscode.Disposable.from(
    item,
    followEditor(ask, (cost) => {
      if (!cost) {
        item.hide();
        return;
      }
      const lines =
        [...new Set(cost.scanLines.map((count) => count.toFixed(2)))].join('–') + (cost.waits ? '+' : '');
      const time = cost.most > 0 ? [counted(formatCycles(cost), 'cycle'), `${lines} scan lines`] : [];
      item.text = [counted(cost.bytes, 'byte'), ...time].join(' · ');
      item.show();
    }),
  );
}
