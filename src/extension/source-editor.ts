import * as vscode from 'vscode';

/** The editor that shows this document, or else the one in which the user is reading sources. */
export function sourceEditor(document?: vscode.TextDocument): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  // The Output panel and the like are editors too, but in no group.
  const editors = [activeTextEditor, ...visibleTextEditors].filter((editor) => editor?.viewColumn);
  return editors.find((editor) => editor?.document === document) ?? editors.at(0);
}
