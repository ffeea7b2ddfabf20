import * as vscode from 'vscode';
import { sourceEditor } from '../source-editor';

/**
 * Makes room for a first memory view, and has `open` put it there. Where something is beside the source already,
 * a third column would squeeze both, so the view goes under the source.
 */
export async function inNewPlace<Opened>(open: (column: vscode.ViewColumn) => Opened): Promise<Opened> {
  const source = sourceEditor();
  if (vscode.window.tabGroups.all.length === 1) return open(vscode.ViewColumn.Beside);
  const { executeCommand } = vscode.commands;
  if (source) await vscode.window.showTextDocument(source.document, source.viewColumn);
  else await executeCommand('workbench.action.focusFirstEditorGroup');
  await executeCommand('workbench.action.newGroupBelow');
  const opened = open(vscode.ViewColumn.Active);
  // Or a stop in another file would open that over the view.
  await executeCommand('workbench.action.lockEditorGroup');
  // The source has lost half its height, and perhaps the line of the stop with it.
  source?.revealRange(source.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  return opened;
}
