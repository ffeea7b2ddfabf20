import { homedir } from 'node:os';
import { join, parse } from 'node:path';
import * as vscode from 'vscode';
import type { Picture } from '../../chips/picture';
import { writePng } from '../../formats/png';

/** Asks where, suggesting the program's own folder and name. */
export async function savePicture(picture: Picture | undefined, program: unknown): Promise<void> {
  if (!picture?.pixels.length) {
    void vscode.window.showInformationMessage('There is no picture to save. Press F5 in a 6809 source.');
    return;
  }
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? homedir();
  const { dir, name } = typeof program === 'string' ? parse(program) : { dir: folder, name: 'screen' };
  const uri = await vscode.window.showSaveDialog({
    title: 'Save Screen as PNG',
    defaultUri: vscode.Uri.file(join(dir, `${name}.png`)),
    filters: { 'PNG image': ['png'] },
  });
  if (!uri) return;
  const { width, height } = picture;
  try {
    await vscode.workspace.fs.writeFile(uri, writePng(picture, { x: 0, y: 0, width, height }));
    vscode.window.setStatusBarMessage(`Saved ${uri.fsPath}`, 5000);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    void vscode.window.showErrorMessage(`Cannot save ${uri.fsPath}: ${reason}`);
  }
}
