import { homedir } from 'node:os';
import { basename, join, parse } from 'node:path';
import * as vscode from 'vscode';
import { reasonOf, showBriefly, showError } from './notify';

export interface FileKind {
  title: string;
  /** What the dialog calls such files. */
  filter: string;
  extension: string;
}

/** Asks where, suggesting the program's own folder and name, and then says how `write` fared. */
export async function saveBeside(
  program: unknown,
  { title, filter, extension }: FileKind,
  write: (uri: vscode.Uri) => Thenable<unknown>,
): Promise<void> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? homedir();
  const { dir, name } = typeof program === 'string' ? parse(program) : { dir: folder, name: 'machine' };
  const uri = await vscode.window.showSaveDialog({
    title,
    defaultUri: vscode.Uri.file(join(dir, `${name}.${extension}`)),
    filters: { [filter]: extension.split('.').slice(-1) },
  });
  if (!uri) return;
  try {
    await write(uri);
    showBriefly('check', `Saved ${basename(uri.fsPath)}`);
  } catch (error) {
    showError(`Cannot save: ${reasonOf(error)}`);
  }
}
