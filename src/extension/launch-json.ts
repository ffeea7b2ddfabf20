import { resolve } from 'node:path';
import * as vscode from 'vscode';
import { nodeFiles } from '../host/node/node-files';
import { isSameFile } from '../host/same-file';
import { DEBUG_TYPE } from './sessions';

/** The two variables that such paths are written with. VS Code expands them itself only as it launches. */
export function expandPath(path: string, program: string, folder: string): string {
  return resolve(folder, path.replace('${workspaceFolder}', folder).replace('${file}', program));
}

/** The first configuration in launch.json that runs this program. */
export function configurationFor(program: string, folder: string): vscode.DebugConfiguration | undefined {
  return vscode.workspace
    .getConfiguration('launch', vscode.Uri.file(program))
    .get<vscode.DebugConfiguration[]>('configurations', [])
    .find(
      ({ type, program: path }) =>
        type === DEBUG_TYPE &&
        typeof path === 'string' &&
        isSameFile(expandPath(path, program, folder), program, nodeFiles),
    );
}
