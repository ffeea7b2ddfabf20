import * as vscode from 'vscode';
import type { Diagnostic } from '../assembler/assembly';
import { editorUris } from './editor-files';
import { LANGUAGE } from './language/languages';
import { showBriefly, showError } from './notify';
import { rangeAt } from './problems';
import type { Sessions } from './sessions';
import { sourceEditor } from './source-editor';

/** In characters, on a laptop. VS Code wraps a problem's message in a hover, but not under its line. */
const WIDEST_BESIDE_SCREEN = 48;

/** A start that fails on errors in the source puts the cursor on the first, and shows its message. */
export function landOnErrors(sessions: Sessions): vscode.Disposable {
  let messageIsOpen = false;
  return vscode.Disposable.from(
    sessions.onDidFailToAssemble((error) => {
      messageIsOpen = true;
      land(error).catch(() => showError(`${error.at.file}:${error.at.line}: ${error.message}`));
    }),
    sessions.onMessage(({ message }) => {
      const started =
        message.type === 'response' && message.success && ['launch', 'restart'].includes(message.command);
      if (!started || !messageIsOpen) return;
      messageIsOpen = false;
      void vscode.commands.executeCommand('closeMarkersNavigation');
    }),
  );
}

async function land({ at, message }: Diagnostic): Promise<void> {
  showBriefly('error', 'Not started: the source has errors');
  const document = await vscode.workspace.openTextDocument(editorUris()(at.file));
  // An include with few instructions has not been claimed, and F5 in it would find no debugger.
  if (document.languageId === 'plaintext') await vscode.languages.setTextDocumentLanguage(document, LANGUAGE);
  await vscode.window.showTextDocument(document, {
    viewColumn: sourceEditor(document)?.viewColumn ?? vscode.ViewColumn.One,
    selection: rangeAt(at, 0),
  });
  // While a message is open, "next" is the one after that. Otherwise it is the one at the cursor.
  await vscode.commands.executeCommand('closeMarkersNavigation');
  const wouldBeCut = vscode.window.tabGroups.all.length > 1 && message.length > WIDEST_BESIDE_SCREEN;
  await vscode.commands.executeCommand(wouldBeCut ? 'editor.action.showHover' : 'editor.action.marker.next');
}
