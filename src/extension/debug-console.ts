import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import { ConsoleOpenings } from './console-policy';
import type { Sessions } from './sessions';

/** Undefined while the setting has its default. */
export function chosenConsoleSetting(): string | undefined {
  const values = vscode.workspace.getConfiguration('debug').inspect<string>('internalConsoleOptions');
  return values?.workspaceValue ?? values?.globalValue;
}

export function openConsoleOnDemand(sessions: Sessions): vscode.Disposable {
  const openings = new ConsoleOpenings();
  return sessions.onMessage(({ session, message }) => {
    if (message.type !== 'event' || message.event !== 'output') return;
    if (openings.isDue(session.debug, message.body as DebugProtocol.OutputEvent['body']))
      void vscode.commands.executeCommand('workbench.panel.repl.view.focus', { preserveFocus: true });
  });
}
