import * as vscode from 'vscode';
import type { Picture } from '../../chips/picture';
import { writePng } from '../../formats/png';
import { showNote } from '../notify';
import { saveBeside } from '../save-dialog';

const PNG = { title: 'Save Screen as PNG', filter: 'PNG image', extension: 'png' };

export async function savePicture(picture: Picture | undefined, program: unknown): Promise<void> {
  if (!picture?.pixels.length) {
    showNote('There is no picture to save. Press F5 in a 6809 source.');
    return;
  }
  const { width, height } = picture;
  await saveBeside(program, PNG, (uri) =>
    vscode.workspace.fs.writeFile(uri, writePng(picture, { x: 0, y: 0, width, height })),
  );
}
