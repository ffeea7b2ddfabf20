import * as vscode from 'vscode';
import { BOARD_TYPES } from '../../boards/catalogue';
import { withBoard } from '../../project/source-comment';
import { editComment } from '../edit-comment';
import { isSource } from '../language/languages';
import { showError, showNote } from '../notify';
import { saveAndRestart } from '../patch-on-save';

/** Asks which board to add to those fitted, and starts the program again with it. */
export async function fitBoard(session: vscode.DebugSession, fitted: string[]): Promise<void> {
  const choices = BOARD_TYPES.filter(({ name }) => !fitted.some((board) => board.split(':')[0] === name));
  if (choices.length === 0) {
    showNote('Every board is already fitted.');
    return;
  }
  const choice = await vscode.window.showQuickPick(
    choices.map(({ name, title }) => ({ label: title, description: name })),
    { title: 'Fit a video board and restart', matchOnDescription: true },
  );
  if (!choice) return;
  const source = await sourceThatSetsBoards(session.configuration);
  if (source) await fitInSource(session, source, choice.description);
  else await fitInSession(session, [...fitted, choice.description]);
}

/** None where the program is not a source, or an explicit setting would override its comment. */
async function sourceThatSetsBoards({
  program,
  boards,
}: vscode.DebugConfiguration): Promise<vscode.TextDocument | undefined> {
  if (boards || typeof program !== 'string') return undefined;
  // VS Code refuses to open a binary as text.
  const document = await Promise.resolve(vscode.workspace.openTextDocument(program)).catch(() => undefined);
  return document && isSource(document) ? document : undefined;
}

async function fitInSource(
  session: vscode.DebugSession,
  document: vscode.TextDocument,
  board: string,
): Promise<void> {
  const edited = await editComment(document, withBoard(document.getText(), board));
  if (!edited || !(await saveAndRestart(document, session)))
    showError(`Cannot change ${document.fileName}. Add "boards": ["${board}"] to launch.json instead.`);
}

async function fitInSession(session: vscode.DebugSession, boards: string[]): Promise<void> {
  // Under its old name, Restart would read the configuration from launch.json again and lose the board.
  const name = `${session.name} + ${boards[boards.length - 1]}`;
  await vscode.debug.stopDebugging(session);
  await vscode.debug.startDebugging(session.workspaceFolder, { ...session.configuration, name, boards });
  showNote(`Fitted for this session. To keep it, set "boards": ${JSON.stringify(boards)} in launch.json.`);
}
