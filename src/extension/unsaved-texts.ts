import * as vscode from 'vscode';
import { limits } from '../assembler/limits';
import { EDITOR_TEXT_REQUEST, type EditorTextArguments } from '../dap/custom-messages';
import type { Session, Sessions } from './sessions';

/** Gives each session the editor's text as it changes. The worker has it before any request that counts on it. */
export function shareUnsavedTexts(sessions: Sessions): vscode.Disposable {
  const share = (document: vscode.TextDocument, to: Session[] = sessions.all()): void => {
    if (document.uri.scheme !== 'file' || to.length === 0) return;
    const text = document.isDirty && !document.isClosed ? document.getText() : undefined;
    // What is too long to assemble is no source.
    if (text && text.length > limits.fileBytes) return;
    const args: EditorTextArguments = { path: document.uri.fsPath, text };
    for (const { worker } of to) void worker.ask(EDITOR_TEXT_REQUEST, args);
  };
  return vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument(({ document }) => share(document)),
    vscode.workspace.onDidSaveTextDocument((document) => share(document)),
    vscode.workspace.onDidCloseTextDocument((document) => share(document)),
    sessions.onDidLaunch((session) => {
      for (const document of vscode.workspace.textDocuments) if (document.isDirty) share(document, [session]);
    }),
  );
}
