import { basename } from 'node:path';
import * as vscode from 'vscode';
import { DEBUG_TYPE } from '../../project/configurations/configurations';
import type { LaunchConfigurations } from '../launch-configurations';
import { openProgram, programFor, saveSources } from '../open-program';

export function registerRunButtons(configurations: LaunchConfigurations): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand('wyvern.run', (uri?: vscode.Uri) => start(uri, true, configurations)),
    vscode.commands.registerCommand('wyvern.debug', (uri?: vscode.Uri) => start(uri, false, configurations)),
  );
}

/** A button passes its own editor's file, which need not be the active one. */
async function start(
  uri: vscode.Uri | undefined,
  noDebug: boolean,
  configurations: LaunchConfigurations,
): Promise<void> {
  if (!(await saveSources('debug'))) return;
  const program =
    uri?.scheme === 'file'
      ? await programFor(uri.fsPath)
      : await openProgram('Open the 6809 source that you want to run.');
  if (program === undefined) return;
  const chosen = configurations.toLaunch(program);
  const home = chosen ? chosen.folder?.path : program;
  const folder = home === undefined ? undefined : vscode.workspace.getWorkspaceFolder(vscode.Uri.file(home));
  const configuration = {
    type: DEBUG_TYPE,
    request: 'launch',
    name: basename(program),
    program,
    ...chosen?.values,
  };
  await vscode.debug.startDebugging(folder, configuration, { noDebug });
}
