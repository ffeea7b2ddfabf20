/** Which program the user means by the file that is open. */
import { basename, dirname } from 'node:path';
import * as vscode from 'vscode';
import { nativePath } from '../host/paths';
import { programsIncluding } from '../project/search/programs-including';
import { workspaceFiles } from './editor-files';
import { isSource } from './language/languages';
import { showError } from './notify';

/** Undefined where the user cancels, or where no source is open, which `ifNone` then tells them. */
export async function openProgram(ifNone: string): Promise<string | undefined> {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const document = editors.find((editor) => editor && isSource(editor.document))?.document;
  if (!document) {
    showError(ifNone);
    return undefined;
  }
  const uri = document.isUntitled ? await vscode.workspace.save(document.uri) : document.uri;
  return uri && programFor(uri.fsPath);
}

/** The file itself, unless it is included. */
export async function programFor(path: string): Promise<string | undefined> {
  const root =
    vscode.workspace.getWorkspaceFolder(vscode.Uri.file(path))?.uri.fsPath ?? dirname(dirname(path));
  const programs = programsIncluding(path, [root], workspaceFiles()).map(nativePath);
  if (programs.length <= 1) return programs.at(0) ?? path;
  const items = programs.map((program) => ({
    program,
    label: basename(program),
    description: vscode.workspace.asRelativePath(program),
  }));
  const title = `Several programs include ${basename(path)}. Which one?`;
  return (await vscode.window.showQuickPick(items, { title }))?.program;
}

/** The assembler reads from disk, so whatever it may include must be there. */
export async function saveSources(purpose: 'debug' | 'export'): Promise<boolean> {
  for (const document of vscode.workspace.textDocuments) {
    if (!document.isDirty || document.isUntitled || !isSource(document)) continue;
    if (!(await document.save())) {
      showError(`Cannot ${purpose}: ${document.fileName} could not be saved.`);
      return false;
    }
  }
  return true;
}
