import * as vscode from 'vscode';
import { PATCH_REQUEST, type PatchArguments, type PatchBody } from '../dap/custom-messages';
import { offer, showBriefly } from './notify';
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
    showBriefly('error', 'Not patched: the source has errors');
    return;
  }
  if ('patched' in result) {
    if (result.patched) showBriefly('check', `Patched ${debug.name}`);
    return;
  }
  if (await offer(`${debug.name} cannot be patched: ${result.needsRestart}.`, 'Restart'))
    await vscode.commands.executeCommand('workbench.action.debug.restart', undefined, {
      sessionId: debug.id,
    });
}
