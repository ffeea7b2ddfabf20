import { basename, dirname, extname, join } from 'node:path';
import * as vscode from 'vscode';
import { SAVE_STATE_REQUEST, type SaveStateArguments } from '../dap/custom-messages';
import { DEBUG_TYPE, type Sessions } from './sessions';

const EXTENSION = 'wyvernstate';
const FILTERS = { 'Machine states': [EXTENSION] };

export function registerStateCommands(sessions: Sessions): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand('wyvern.saveState', () => saveState(sessions)),
    vscode.commands.registerCommand('wyvern.launchState', launchState),
  );
}

async function saveState(sessions: Sessions): Promise<void> {
  const debug = sessions.current()?.debug;
  if (!debug) {
    void vscode.window.showInformationMessage('No machine is running. Press F5 in a 6809 source.');
    return;
  }
  const program: unknown = debug.configuration.program;
  const beside = (path: string): vscode.Uri =>
    vscode.Uri.file(join(dirname(path), `${basename(path, extname(path))}.${EXTENSION}`));
  const defaultUri = typeof program === 'string' ? beside(program) : undefined;
  const uri = await vscode.window.showSaveDialog({
    defaultUri,
    filters: FILTERS,
    title: 'Save Machine State',
  });
  if (!uri) return;
  await debug.customRequest(SAVE_STATE_REQUEST, { path: uri.fsPath } satisfies SaveStateArguments);
  vscode.window.setStatusBarMessage(`$(check) Saved ${basename(uri.fsPath)}`, 5000);
}

/** The Explorer passes the file that was clicked. */
async function launchState(clicked?: vscode.Uri): Promise<void> {
  const uri =
    clicked ?? (await vscode.window.showOpenDialog({ filters: FILTERS, title: 'Launch Machine State' }))?.[0];
  if (!uri) return;
  await vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(uri), {
    type: DEBUG_TYPE,
    request: 'launch',
    name: basename(uri.fsPath),
    program: uri.fsPath,
    stopOnEntry: true,
  });
}
