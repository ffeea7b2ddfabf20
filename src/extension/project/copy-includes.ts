/** Copies the built-in include files to where another assembler can find them. */
import { join } from 'node:path';
import * as vscode from 'vscode';
import { InputError } from '../../base/input-error';
import { nodeFiles } from '../../host/node/node-files';
import { writeOutput } from '../../host/node/write-output';
import { showError, showNote } from '../notify';
import { pickFolder } from './pick-folder';

export function registerCopyIncludes(): vscode.Disposable {
  return vscode.commands.registerCommand('wyvern.copyIncludes', async () => {
    const folder = await pickFolder('Copy the include files to');
    try {
      if (folder !== undefined) await copyTo(folder);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      showError(`Cannot copy the include files: ${error.message}`);
    }
  });
}

async function copyTo(folder: string): Promise<void> {
  const { builtInIncludes = '' } = nodeFiles;
  const files = nodeFiles.list(builtInIncludes).map((name) => {
    const bytes = Buffer.from(nodeFiles.read(join(builtInIncludes, name)) ?? []);
    const there = nodeFiles.read(join(folder, name));
    return { name, bytes, differs: there !== undefined && !bytes.equals(there) };
  });
  const differing = files.filter(({ differs }) => differs).map(({ name }) => name);
  const answer =
    differing.length === 0
      ? 'Keep'
      : await vscode.window.showWarningMessage(
          `The folder has its own ${differing.join(', ')}.`,
          { modal: true },
          'Keep',
          'Replace',
        );
  if (!answer) return;
  const copied = files.filter(({ differs }) => !differs || answer === 'Replace');
  for (const { name, bytes } of copied) writeOutput(join(folder, name), bytes);
  showNote(`Copied ${copied.length} include files to ${folder}.`);
}
