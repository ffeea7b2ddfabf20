import * as vscode from 'vscode';
import type { Session } from '../sessions';
import { createPanel } from '../webview-panel';
import type { ChoiceStore } from './choice-store';
import { parseFromPage, type FromPage, type ToPage } from '../../protocol/panel-messages';
import { PageServer } from '../page-requests';
import { savePicture } from './save-picture';
import { ScreenLink } from './screen-link';
import type { ScreenSplitter } from './screen-splitter';

/** The manifest has VS Code lock this type's editor group, so that no source opens over the screen. */
const VIEW_TYPE = 'wyvern.screen';
const PAGE = { title: 'Screen', script: 'main.js', style: 'style.css' };

export interface PanelOwner {
  readonly extensionUri: vscode.Uri;
  readonly choices: ChoiceStore;
  openBeside(panel: ScreenPanel, display: string): void;
  closed(panel: ScreenPanel): void;
}

/** An editor tab that shows one session's screen, and afterwards its last picture. */
export class ScreenPanel implements vscode.Disposable {
  private readonly panel: vscode.WebviewPanel;
  private readonly link: ScreenLink;
  private readonly server = new PageServer(
    (message) => this.post(message),
    () => this.reveal(true),
  );
  private closed = false;
  private program: unknown;
  session?: Session;
  /** The name of the display on show. */
  display?: string;

  /** A panel that is `openedFor` a display is a session's second, and starts on that display. */
  constructor(
    private readonly owner: PanelOwner,
    viewColumn: vscode.ViewColumn,
    readonly openedFor?: string,
  ) {
    const { extensionUri, choices } = owner;
    this.panel = createPanel(VIEW_TYPE, { viewColumn, preserveFocus: true }, extensionUri, PAGE);
    this.link = new ScreenLink((message) => this.post(message));
    const following = choices.onDidChange((chooser) => {
      // An echo would undo, for a moment, whatever the page has chosen since.
      if (chooser !== this) this.postChoices();
    });
    this.panel.webview.onDidReceiveMessage((data) => {
      const message = parseFromPage(data);
      if (message) this.receive(message);
    });
    this.panel.onDidChangeViewState(() => {
      this.link.setVisible(this.panel.visible);
      this.server.registers.setVisible(this.panel.visible);
      if (!this.panel.active) return;
      this.link.lead();
      this.post({ kind: 'active' });
    });
    this.panel.onDidDispose(() => {
      this.closed = true;
      following.dispose();
      this.server.dispose();
      this.showEnded();
      owner.closed(this);
    });
  }

  get column(): vscode.ViewColumn | undefined {
    return this.panel.viewColumn;
  }

  get active(): boolean {
    return this.panel.active;
  }

  /** The user's choice of display was for the last program. */
  forgetDisplayUnlessOf({ debug }: Session): void {
    if (debug.configuration.program !== this.program) this.post({ kind: 'newProgram' });
  }

  attach(session: Session, splitter: ScreenSplitter): void {
    this.program = session.debug.configuration.program;
    this.session = session;
    this.retitle();
    this.link.attach(splitter);
    this.server.registers.follow(session.worker);
  }

  /** The next session may have the panel. */
  vacate(): void {
    this.session = undefined;
  }

  showEnded(): void {
    this.link.detach();
    this.server.registers.follow(undefined);
  }

  /** Without the focus, it moves aside rather than cover the source being edited. */
  reveal(takeFocus: boolean): void {
    if (!takeFocus && this.panel.visible) return;
    const coversSource = !takeFocus && this.column === vscode.window.activeTextEditor?.viewColumn;
    this.panel.reveal(coversSource ? vscode.ViewColumn.Beside : undefined, !takeFocus);
  }

  toggleKeyboard(): void {
    this.post({ kind: 'toggleKeyboard' });
  }

  savePicture(): Promise<void> {
    return savePicture(this.link.picture(this.owner.choices.current), this.program);
  }

  dispose(): void {
    this.panel.dispose();
  }

  private receive(message: FromPage): void {
    switch (message.kind) {
      case 'ready':
        this.postChoices();
        if (this.openedFor) this.post({ kind: 'prefer', display: this.openedFor });
        this.link.fromPage(message);
        break;
      case 'watch':
        this.display = message.displays.at(0);
        this.retitle();
        this.link.fromPage(message);
        break;
      case 'choose':
        this.owner.choices.change(message.change, this);
        break;
      case 'savePicture':
        void this.savePicture();
        break;
      case 'openBeside':
        this.owner.openBeside(this, message.display);
        break;
      case 'keepFocus':
      case 'focusLost':
      case 'watchRegisters':
      case 'ask':
      case 'cancel':
      case 'fitBoard':
      case 'showSource':
      case 'addBreakpoint':
      case 'goToCycle':
        this.server.serve(message, this.session);
        break;
      default:
        this.link.fromPage(message);
    }
  }

  private retitle(): void {
    const what = this.openedFor ? `${(this.display ?? this.openedFor).toUpperCase()} Screen` : 'Screen';
    if (this.session) this.panel.title = `${what}: ${this.session.debug.name}`;
  }

  private postChoices(): void {
    this.post({ kind: 'choices', choices: this.owner.choices.current });
  }

  private post(message: ToPage): void {
    if (this.closed) return;
    // With no board, a second panel would only repeat the first.
    const isSpare = message.kind === 'status' && this.openedFor && message.displays.length < 2;
    if (isSpare) setImmediate(() => this.dispose());
    else void this.panel.webview.postMessage(message);
  }
}
