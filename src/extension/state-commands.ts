import { basename } from 'node:path';
import * as vscode from 'vscode';
import { SAVE_STATE_REQUEST, type SaveStateArguments } from '../dap/custom-messages';
import { DEBUG_TYPE } from '../project/configurations/configurations';
import { showNoMachine } from './notify';
import { saveBeside } from './save-dialog';
import type { Sessions } from './sessions';

const STATE = { title: 'Save Machine State', filter: 'Machine states', extension: 'wyvernstate' };
const FILTERS = { [STATE.filter]: [STATE.extension] };

export function registerStateCommands(sessions: Sessions): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand('wyvern.saveState', () => saveState(sessions)),
    vscode.commands.registerCommand('wyvern.launchState', launchState),
  );
}

async function saveState(sessions: Sessions): Promise<void> {
  const debug = sessions.current()?.debug;
  if (!debug) {
    showNoMachine();
    return;
  }
  await saveBeside(debug.configuration.program, STATE, ({ fsPath: path }) =>
    debug.customRequest(SAVE_STATE_REQUEST, { path } satisfies SaveStateArguments),
  );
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
