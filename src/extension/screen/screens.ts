import * as vscode from 'vscode';
import { showNoMachine, showNote } from '../notify';
import type { Session, Sessions } from '../sessions';
import { ChoiceStore } from './choice-store';
import { registerScreenCommands } from './screen-commands';
import { type PanelOwner, ScreenPanel } from './screen-panel';
import { columnAfter, placeForScreen } from './screen-place';
import { ScreenSplitter } from './screen-splitter';

/** Gives each session a screen panel, and more on request, reusing those whose session has ended. */
export class Screens implements PanelOwner, vscode.Disposable {
  private readonly panels = new Set<ScreenPanel>();
  private readonly splitters = new WeakMap<Session, ScreenSplitter>();
  readonly choices: ChoiceStore;
  private readonly turns = new vscode.EventEmitter<void>();
  private readonly subscriptions: vscode.Disposable;

  /** `displayOnShow` may have a new answer. */
  readonly onDidTurn = this.turns.event;

  constructor(
    private readonly sessions: Sessions,
    readonly extensionUri: vscode.Uri,
    storage: vscode.Memento,
  ) {
    this.choices = new ChoiceStore(storage);
    this.subscriptions = vscode.Disposable.from(
      sessions.onDidLaunch((session) => this.show(session, false)),
      sessions.onDidEnd((session) => this.panelsOf(session).forEach((panel) => panel.vacate())),
      // The page then offers F5, which VS Code ignores until it too has finished with the session.
      vscode.debug.onDidTerminateDebugSession(() =>
        this.panelsOf(undefined).forEach((panel) => panel.showEnded()),
      ),
      vscode.commands.registerCommand('wyvern.showScreen', () => this.showCurrent()),
      vscode.commands.registerCommand('wyvern.savePicture', () => this.inUse()?.savePicture()),
      vscode.commands.registerCommand('wyvern.toggleKeyboard', () => this.inUse()?.toggleKeyboard()),
      registerScreenCommands(sessions, this.choices, () => this.displayOnShow()),
      this.choices,
      this.turns,
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
    for (const panel of this.panels) panel.dispose();
  }

  /** For the current session. */
  displayOnShow(): string | undefined {
    const session = this.sessions.current();
    return session && this.splitters.get(session)?.displayOnShow;
  }

  openBeside({ session, column }: ScreenPanel, display: string): void {
    if (!session) return;
    const existing = this.panelsOf(session).find((panel) => panel.openedFor && panel.display === display);
    if (existing) existing.reveal(false);
    else this.attach(this.open(columnAfter(column), display), session);
  }

  closed(panel: ScreenPanel): void {
    this.panels.delete(panel);
  }

  private async showCurrent(): Promise<void> {
    const session = this.sessions.current();
    const idle = this.panelOf(undefined);
    if (session) await this.show(session, true);
    else if (idle) idle.reveal(true);
    else showNoMachine();
  }

  /** The panel that a command is meant for. With none, the user is told so. */
  private inUse(): ScreenPanel | undefined {
    const panel = [...this.panels].find(({ active }) => active) ?? this.panelOf(this.sessions.current());
    if (!panel) showNote('No screen is open. Run "Wyvern: Show Screen" first.');
    return panel;
  }

  private async show(session: Session, takeFocus: boolean): Promise<void> {
    const column = [...this.panels].at(-1)?.column ?? (await placeForScreen());
    if (!this.sessions.all().includes(session)) return;
    const existing = this.panelOf(session) ?? this.panelOf(undefined);
    const panel = existing ?? this.open(column);
    if (!panel.session) {
      const seconds = this.panelsOf(undefined).filter((other) => other !== panel && other.openedFor);
      if (seconds.length === 0) panel.forgetDisplayUnlessOf(session);
      for (const each of [panel, ...seconds]) this.attach(each, session);
    }
    if (existing || takeFocus) panel.reveal(takeFocus);
  }

  private panelOf(session: Session | undefined): ScreenPanel | undefined {
    return this.panelsOf(session).at(0);
  }

  private panelsOf(session: Session | undefined): ScreenPanel[] {
    return [...this.panels].filter((panel) => panel.session === session);
  }

  private attach(panel: ScreenPanel, session: Session): void {
    const splitter =
      this.splitters.get(session) ?? new ScreenSplitter(session.worker, () => this.turns.fire());
    this.splitters.set(session, splitter);
    panel.attach(session, splitter);
  }

  private open(column: vscode.ViewColumn, display?: string): ScreenPanel {
    const panel = new ScreenPanel(this, column, display);
    this.panels.add(panel);
    return panel;
  }
}
