import * as vscode from 'vscode';
import { LANGUAGE } from './languages';

const SETTLE_MS = 150;

/** Asks about the active 6809 editor whenever it, its text, its selection or its diagnostics change, and shows the latest answer. */
export function followEditor<Answer>(
  ask: (editor: vscode.TextEditor) => Promise<Answer> | undefined,
  show: (answer: Answer | undefined) => void,
): vscode.Disposable {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let latest = 0;

  async function refresh(turn: number): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    // The client reports a failed server itself.
    const answer =
      editor?.document.languageId === LANGUAGE ? await ask(editor)?.catch(() => undefined) : undefined;
    if (turn === latest) show(answer);
  }

  function schedule(): void {
    clearTimeout(timer);
    const turn = ++latest;
    timer = setTimeout(() => void refresh(turn), SETTLE_MS);
  }

  schedule();
  return vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor(schedule),
    vscode.window.onDidChangeTextEditorSelection(schedule),
    vscode.workspace.onDidOpenTextDocument(schedule),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (document.languageId === LANGUAGE) schedule();
    }),
    vscode.languages.onDidChangeDiagnostics(schedule),
    { dispose: () => clearTimeout(timer) },
  );
}
