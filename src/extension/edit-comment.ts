import * as vscode from 'vscode';
import type { CommentEdit } from '../project/source-comment';

/** Changes a source's `; wyvern:` comment. False if VS Code refuses. */
export async function editComment(
  document: vscode.TextDocument,
  { line, text, insert }: CommentEdit,
): Promise<boolean> {
  const edit = new vscode.WorkspaceEdit();
  if (insert) edit.insert(document.uri, new vscode.Position(line, 0), `${text}\n`);
  else edit.replace(document.uri, document.lineAt(line).range, text);
  return vscode.workspace.applyEdit(edit);
}
