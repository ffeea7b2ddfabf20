import * as vscode from 'vscode';
import { PATCH_REQUEST, type PatchArguments, type PatchBody } from '../dap/custom-messages';
import type { Sessions } from './sessions';

/** Saving a source puts it into each running program that it belongs to, or offers a restart. */
export function patchOnSave(sessions: Sessions): vscode.Disposable {
  return vscode.workspace.onDidSaveTextDocument(({ uri }) => {
    if (!vscode.workspace.getConfiguration('wyvern', uri).get<boolean>('patchOnSave', true)) return;
    for (const { debug } of sessions.all()) void patchSession(debug, uri.fsPath);
  });
}

async function patchSession(debug: vscode.DebugSession, path: string): Promise<void> {
  let result: PatchBody;
  try {
    result = (await debug.customRequest(PATCH_REQUEST, { path } satisfies PatchArguments)) as PatchBody;
  } catch {
    // The errors are in Problems and the Debug Console, and the old program runs on.
    vscode.window.setStatusBarMessage('$(error) Not patched: the source has errors', 5000);
    return;
  }
  if ('patched' in result) {
    if (result.patched) vscode.window.setStatusBarMessage(`$(check) Patched ${debug.name}`, 5000);
    return;
  }
  const choice = await vscode.window.showInformationMessage(
    `${debug.name} cannot be patched: ${result.needsRestart}.`,
    'Restart',
  );
  if (choice)
    await vscode.commands.executeCommand('workbench.action.debug.restart', undefined, {
      sessionId: debug.id,
    });
}
