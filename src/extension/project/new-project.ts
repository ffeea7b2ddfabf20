import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as vscode from 'vscode';
import { systemReason } from '../../host/node/node-files';
import { MODELS } from '../../machine/models';
import { offer, showError, showNote } from '../notify';
import { pickFolder } from './pick-folder';
import { MAIN_SOURCE, projectFiles } from './project-files';
import { isEmptyFolder, writeNewFiles } from './project-folder';
import { TEMPLATES } from './templates/templates';

export function registerNewProject(): vscode.Disposable {
  return vscode.commands.registerCommand('wyvern.newProject', async () => {
    const files = await chooseFiles();
    const folder = files && (emptyOpenFolder() ?? (await chooseNewFolder()));
    if (!files || folder === undefined) return;
    try {
      const kept = writeNewFiles(folder, files);
      if (kept.length) showNote(`The project keeps your own ${kept.join(' and ')}.`);
    } catch (error) {
      showError(`Cannot make the project in ${folder}: ${systemReason(error)}.`);
      return;
    }
    await open(folder);
  });
}

async function chooseFiles(): Promise<Record<string, string> | undefined> {
  const { showQuickPick } = vscode.window;
  const machines = Object.values(MODELS).map((model) => ({ label: model.title, model }));
  const machine = await showQuickPick(machines, { title: 'New project for which machine?' });
  if (!machine) return undefined;
  const templates = TEMPLATES.map((template) => ({
    label: template.title,
    detail: template.summary,
    template,
  }));
  const chosen = await showQuickPick(templates, { title: 'Start from which program?' });
  return chosen && projectFiles(machine.model, chosen.template);
}

function emptyOpenFolder(): string | undefined {
  return vscode.workspace.workspaceFolders?.find(
    ({ uri }) => uri.scheme === 'file' && isEmptyFolder(uri.fsPath),
  )?.uri.fsPath;
}

async function chooseNewFolder(): Promise<string | undefined> {
  const parent = await pickFolder('Make the project’s folder in');
  if (parent === undefined) return undefined;
  const name = await vscode.window.showInputBox({
    title: 'Name of the project’s folder',
    value: 'hello',
    validateInput: (text) => objection(parent, text.trim()),
  });
  return name === undefined ? undefined : join(parent, name.trim());
}

function objection(parent: string, name: string): string | undefined {
  if (!/^[^\\/:*?"<>|]+$/.test(name)) return 'Give a name with none of \\ / : * ? " < > |';
  return existsSync(join(parent, name)) ? `${name} is already there. Choose another name.` : undefined;
}

async function open(folder: string): Promise<void> {
  const uri = vscode.Uri.file(folder);
  const home = vscode.workspace.getWorkspaceFolder(uri);
  if (home) {
    await vscode.window.showTextDocument(vscode.Uri.joinPath(uri, MAIN_SOURCE));
    if (home.uri.fsPath === uri.fsPath) return;
    const note = `F5 runs it from here. For its own launch configuration and build task, open ${basename(folder)} as a folder.`;
    if (!(await offer(note, 'Open in a New Window'))) return;
  }
  const forceNewWindow = vscode.workspace.workspaceFolders !== undefined;
  await vscode.commands.executeCommand('vscode.openFolder', uri, { forceNewWindow });
}
