import * as vscode from 'vscode';
import { fromRegistersPage, type ToRegistersPage } from '../../protocol/page-requests';
import { PageServer } from '../page-requests';
import { FocusKeeper } from '../focus-keeper';
import type { Sessions } from '../sessions';
import { loadPage } from '../webview-panel';
import { RegisterFeed } from './register-feed';

const VIEW = 'wyvern.chips';
const PAGE = { title: 'Chips', script: 'registers.js', style: 'registers.css' };
const INTRODUCED = 'chipsViewIntroduced';

/** The Chips view in the Run and Debug sidebar: the register panel, for the current session. */
export class ChipsView implements vscode.WebviewViewProvider, vscode.Disposable {
  private view?: vscode.WebviewView;
  private readonly feed = new RegisterFeed((message) => this.post(message));
  private readonly server = new PageServer((message) => this.post(message));
  private readonly focusKeeper = new FocusKeeper(() => this.view?.show());
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly sessions: Sessions,
    private readonly extensionUri: vscode.Uri,
    private readonly memento: vscode.Memento,
  ) {
    const follow = (): void => this.feed.follow(sessions.current()?.worker);
    this.subscriptions = vscode.Disposable.from(
      vscode.window.registerWebviewViewProvider(VIEW, this, {
        webviewOptions: { retainContextWhenHidden: true },
      }),
      this.focusKeeper,
      vscode.debug.onDidChangeActiveDebugSession(follow),
      sessions.onDidLaunch(follow),
      sessions.onDidEnd(follow),
      sessions.onDidLaunch(() => this.introduce()),
    );
  }

  resolveWebviewView(view: vscode.WebviewView): void {
    this.view = view;
    this.feed.setVisible(view.visible);
    view.onDidChangeVisibility(() => this.feed.setVisible(view.visible));
    view.onDidDispose(() => {
      this.view = undefined;
      this.server.abandon();
      this.feed.watch(false);
    });
    view.webview.onDidReceiveMessage((data) => {
      const message = fromRegistersPage.safeParse(data).data;
      if (message?.kind === 'watchRegisters') this.feed.watch(message.on);
      else if (message?.kind === 'keepFocus') this.focusKeeper.expectStop(this.sessions.current()?.worker);
      else if (message?.kind === 'focusLost') this.focusKeeper.focusLost();
      else if (message) this.server.serve(message, this.sessions.current());
    });
    loadPage(view.webview, this.extensionUri, PAGE);
  }

  dispose(): void {
    this.feed.watch(false);
    this.subscriptions.dispose();
  }

  private post(message: ToRegistersPage): void {
    void this.view?.webview.postMessage(message);
  }

  /** VS Code starts an extension's view collapsed. Open it once; from then on that is the user's choice. */
  private async introduce(): Promise<void> {
    await vscode.commands.executeCommand('setContext', 'wyvern.used', true);
    if (this.memento.get(INTRODUCED)) return;
    await this.memento.update(INTRODUCED, true);
    await vscode.commands.executeCommand(`${VIEW}.focus`, { preserveFocus: true });
  }
}
