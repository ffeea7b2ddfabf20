import { basename, resolve } from 'node:path';
import * as vscode from 'vscode';
import { pathKey } from '../../project/paths';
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
    ...configured(program, folder),
    program,
  };
  await vscode.debug.startDebugging(folder, configuration, { noDebug });
}

/** The first configuration in launch.json that runs this program. */
function configured(program: string, folder?: vscode.WorkspaceFolder): vscode.DebugConfiguration | undefined {
  const base = folder?.uri.fsPath ?? '';
  const expand = (path: string): string =>
    resolve(base, path.replace('${workspaceFolder}', base).replace('${file}', program));
  return vscode.workspace
    .getConfiguration('launch', folder)
    .get<vscode.DebugConfiguration[]>('configurations', [])
    .find(
      ({ type, program: path }) =>
        type === DEBUG_TYPE && typeof path === 'string' && pathKey(expand(path)) === pathKey(program),
    );
}
