import * as vscode from 'vscode';
import type { Session, Sessions } from '../sessions';
import { ChoiceStore } from './choice-store';
import { registerScreenCommands } from './screen-commands';
import { ScreenPanel } from './screen-panel';

/** Gives each session a screen panel, reusing one whose session has ended. */
export class Screens implements vscode.Disposable {
  private readonly panels = new Set<ScreenPanel>();
  private readonly choices: ChoiceStore;
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly sessions: Sessions,
    private readonly extensionUri: vscode.Uri,
    storage: vscode.Memento,
  ) {
    this.choices = new ChoiceStore(storage);
    this.subscriptions = vscode.Disposable.from(
      sessions.onDidLaunch((session) => this.show(session, false)),
      sessions.onDidEnd((session) => this.panelOf(session)?.detach()),
      vscode.commands.registerCommand('wyvern.showScreen', () => this.showCurrent()),
      vscode.commands.registerCommand('wyvern.savePicture', () => this.savePicture()),
      registerScreenCommands(sessions, this.choices),
      this.choices,
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
    for (const panel of this.panels) panel.dispose();
  }

  private showCurrent(): void {
    const session = this.sessions.current();
    const idle = this.panelOf(undefined);
    if (session) this.show(session, true);
    else if (idle) idle.reveal(true);
    else void vscode.window.showInformationMessage('No machine is running. Press F5 in a 6809 source.');
  }

  private async savePicture(): Promise<void> {
    const panel = [...this.panels].find(({ active }) => active) ?? this.panelOf(this.sessions.current());
    if (panel) await panel.savePicture();
    else void vscode.window.showInformationMessage('No screen is open. Run "Wyvern: Show Screen" first.');
  }

  private show(session: Session, takeFocus: boolean): void {
    const existing = this.panelOf(session) ?? this.panelOf(undefined);
    const panel = existing ?? this.open();
    if (!panel.session) panel.attach(session);
    if (existing || takeFocus) panel.reveal(takeFocus);
  }

  private panelOf(session: Session | undefined): ScreenPanel | undefined {
    return [...this.panels].find((panel) => panel.session === session);
  }

  private open(): ScreenPanel {
    const column = [...this.panels].at(-1)?.column ?? vscode.ViewColumn.Beside;
    const panel = new ScreenPanel(this.extensionUri, column, this.choices, () => this.panels.delete(panel));
    this.panels.add(panel);
    return panel;
  }
}
