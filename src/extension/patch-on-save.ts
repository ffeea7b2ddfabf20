import { setTimeout } from 'node:timers/promises';
import * as vscode from 'vscode';
import { PATCH_REQUEST, type PatchArguments, type PatchBody } from '../dap/custom-messages';
import { offer, showBriefly } from './notify';
import type { Sessions } from './sessions';

/** Restart saves the sources first. This is how long it is given to follow, before one is offered. */
const RESTART_FOLLOWS_MS = 500;

const savingToRestart = new Set<vscode.TextDocument>();

/** Saving a source puts it into each running program that it belongs to, or offers a restart. */
export function patchOnSave(sessions: Sessions): vscode.Disposable {
  const restarted = new WeakSet<vscode.DebugSession>();
  return vscode.Disposable.from(
    vscode.workspace.onDidSaveTextDocument((document) => {
      const { uri } = document;
      if (savingToRestart.has(document)) return;
      if (!vscode.workspace.getConfiguration('wyvern', uri).get<boolean>('patchOnSave', true)) return;
      for (const { debug } of sessions.all()) {
        restarted.delete(debug);
        void patchSession(debug, uri.fsPath, () => restarted.has(debug));
      }
    }),
    sessions.onMessage(({ session, message }) => {
      if (message.type === 'response' && message.command === 'restart') restarted.add(session.debug);
    }),
  );
}

/** For a change that no patch can make. False if the document cannot be saved. */
export async function saveAndRestart(
  document: vscode.TextDocument,
  debug: vscode.DebugSession,
): Promise<boolean> {
  savingToRestart.add(document);
  try {
    if (!(await document.save())) return false;
  } finally {
    savingToRestart.delete(document);
  }
  await restart(debug);
  return true;
}

async function patchSession(
  debug: vscode.DebugSession,
  path: string,
  hasRestarted: () => boolean,
): Promise<void> {
  let result: PatchBody;
  try {
    result = (await debug.customRequest(PATCH_REQUEST, { path } satisfies PatchArguments)) as PatchBody;
  } catch {
    // The errors are in Problems and the Debug Console, and the old program runs on.
    if (!hasRestarted()) showBriefly('error', 'Not patched: the source has errors');
    return;
  }
  if ('patched' in result) {
    if (result.patched) showBriefly('check', `Patched ${debug.name}`);
    return;
  }
  await setTimeout(RESTART_FOLLOWS_MS);
  if (hasRestarted()) return;
  if (await offer(`${debug.name} cannot be patched: ${result.needsRestart}.`, 'Restart'))
    await restart(debug);
}

async function restart({ id }: vscode.DebugSession): Promise<void> {
  await vscode.commands.executeCommand('workbench.action.debug.restart', undefined, { sessionId: id });
}
