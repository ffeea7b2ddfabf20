/** What a screen panel's page asks VS Code to do about its picture. */
import * as vscode from 'vscode';
import { GO_TO_CYCLE_REQUEST, type GoToCycleArguments } from '../../dap/custom-messages';
import { reasonOf, showError } from '../notify';
import type { PictureAction } from '../../protocol/panel-messages';

export async function act(action: PictureAction, debug: vscode.DebugSession): Promise<void> {
  try {
    if (action.kind === 'showSource') await showSource(action, debug);
    else if (action.kind === 'addBreakpoint') addBreakpoint(action.name);
    else
      await debug.customRequest(GO_TO_CYCLE_REQUEST, { cycles: action.cycles } satisfies GoToCycleArguments);
  } catch (error) {
    showError(reasonOf(error));
  }
}

/** Among the sources, leaving the focus in the panel. */
async function showSource(
  { source, line }: Extract<PictureAction, { kind: 'showSource' }>,
  debug: vscode.DebugSession,
): Promise<void> {
  // The firmware's sources have no path, and an address with none cannot be opened.
  const uri = vscode.debug.asDebugSourceUri({ ...source, path: source.path ?? source.name }, debug);
  const document = await vscode.workspace.openTextDocument(uri);
  const editors = vscode.window.visibleTextEditors.filter(({ viewColumn }) => viewColumn);
  const viewColumn = (editors.find((editor) => editor.document === document) ?? editors.at(0))?.viewColumn;
  await vscode.window.showTextDocument(document, {
    viewColumn: viewColumn ?? vscode.ViewColumn.One,
    selection: document.lineAt(Math.min(line, document.lineCount) - 1).range,
    preserveFocus: true,
  });
}

/** VS Code lets an extension add no data breakpoint, so the adapter reads these from a function breakpoint's name. */
function addBreakpoint(name: string): void {
  vscode.debug.removeBreakpoints(
    vscode.debug.breakpoints.filter(
      (each) => each instanceof vscode.FunctionBreakpoint && each.functionName === name,
    ),
  );
  vscode.debug.addBreakpoints([new vscode.FunctionBreakpoint(name)]);
}
