import { basename } from 'node:path';
import * as vscode from 'vscode';
import { configurationFor } from '../launch-json';
import { openProgram, programFor, saveSources } from '../open-program';
import { DEBUG_TYPE } from '../sessions';

export function registerRunButtons(): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand('wyvern.run', (uri?: vscode.Uri) => start(uri, true)),
    vscode.commands.registerCommand('wyvern.debug', (uri?: vscode.Uri) => start(uri, false)),
  );
}

/** A button passes its own editor's file, which need not be the active one. */
async function start(uri: vscode.Uri | undefined, noDebug: boolean): Promise<void> {
  if (!(await saveSources('debug'))) return;
  const program =
    uri?.scheme === 'file'
      ? await programFor(uri.fsPath)
      : await openProgram('Open the 6809 source that you want to run.');
  if (program === undefined) return;
  const folder = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(program));
  const configuration = {
    type: DEBUG_TYPE,
    request: 'launch',
    name: basename(program),
    ...configurationFor(program, folder?.uri.fsPath ?? ''),
    program,
  };
  await vscode.debug.startDebugging(folder, configuration, { noDebug });
}
