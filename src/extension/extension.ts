import * as vscode from 'vscode';
import { ChipsView } from './chips/chips-view';
import { claimSources } from './language/claim-sources';
import { registerLaunching } from './launching';
import { Problems } from './problems';
import { Screens } from './screen/screens';
import { Sessions } from './sessions';

export function activate(context: vscode.ExtensionContext): void {
  const sessions = new Sessions(vscode.Uri.joinPath(context.extensionUri, 'dist', 'worker.js').fsPath);
  context.subscriptions.push(
    sessions,
    claimSources(),
    registerLaunching(),
    new Problems(sessions),
    new Screens(sessions, context.extensionUri, context.globalState),
    new ChipsView(sessions, context.workspaceState),
  );
}
