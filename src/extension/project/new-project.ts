import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as vscode from 'vscode';
import { systemReason } from '../../host/node/node-files';
import { MODELS } from '../../machine/models';
import { showError } from '../notify';
import { pickFolder } from './pick-folder';
import { MAIN_SOURCE, projectFiles } from './project-files';

export function registerNewProject(): vscode.Disposable {
  return vscode.commands.registerCommand('wyvern.newProject', async () => {
    const machines = Object.values(MODELS).map((model) => ({ label: model.title, model }));
    const machine = await vscode.window.showQuickPick(machines, { title: 'New project for which machine?' });
    const parent = machine && (await pickFolder('Make the project’s folder in'));
    if (!machine || parent === undefined) return;
    const name = await vscode.window.showInputBox({
      title: 'Name of the project’s folder',
      value: 'hello',
      validateInput: (text) => objection(parent, text.trim()),
    });
    if (name === undefined) return;
    const folder = join(parent, name.trim());
    try {
      for (const [path, text] of Object.entries(projectFiles(machine.model))) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), text, { flag: 'wx' });
      }
    } catch (error) {
      showError(`Cannot make ${folder}: ${systemReason(error)}. Choose another place.`);
      return;
    }
    await open(folder);
  });
}

function objection(parent: string, name: string): string | undefined {
  if (!/^[^\\/:*?"<>|]+$/.test(name)) return 'Give a name with none of \\ / : * ? " < > |';
  return existsSync(join(parent, name)) ? `${name} is already there. Choose another name.` : undefined;
}

async function open(folder: string): Promise<void> {
  const uri = vscode.Uri.file(folder);
  if (vscode.workspace.getWorkspaceFolder(uri)) {
    await vscode.window.showTextDocument(vscode.Uri.joinPath(uri, MAIN_SOURCE));
  } else {
    const forceNewWindow = vscode.workspace.workspaceFolders !== undefined;
    await vscode.commands.executeCommand('vscode.openFolder', uri, { forceNewWindow });
  }
}
