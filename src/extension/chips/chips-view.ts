import * as vscode from 'vscode';
import { fromRegistersPage } from '../../protocol/page-requests';
import { PageServer } from '../page-requests';
import type { Sessions } from '../sessions';
import { loadPage } from '../webview-panel';

const VIEW = 'wyvern.chips';
const PAGE = { title: 'Chips', script: 'registers.js', style: 'registers.css' };
const INTRODUCED = 'chipsViewIntroduced';

/** The Chips view in the Run and Debug sidebar: the register panel, for the current session. */
export class ChipsView implements vscode.WebviewViewProvider, vscode.Disposable {
  private view?: vscode.WebviewView;
  private readonly server = new PageServer(
    (message) => void this.view?.webview.postMessage(message),
    () => this.view?.show(),
  );
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly sessions: Sessions,
    private readonly extensionUri: vscode.Uri,
    private readonly memento: vscode.Memento,
  ) {
    const follow = (): void => this.server.registers.follow(sessions.current()?.worker);
    this.subscriptions = vscode.Disposable.from(
      vscode.window.registerWebviewViewProvider(VIEW, this, {
        webviewOptions: { retainContextWhenHidden: true },
      }),
      this.server,
      vscode.debug.onDidChangeActiveDebugSession(follow),
      sessions.onDidLaunch(follow),
      sessions.onDidEnd(follow),
      sessions.onDidLaunch(() => this.introduce()),
    );
  }

  resolveWebviewView(view: vscode.WebviewView): void {
    this.view = view;
    this.server.registers.setVisible(view.visible);
    view.onDidChangeVisibility(() => this.server.registers.setVisible(view.visible));
    view.onDidDispose(() => {
      this.view = undefined;
      this.server.abandon();
    });
    view.webview.onDidReceiveMessage((data) => {
      const message = fromRegistersPage.safeParse(data).data;
      if (message) this.server.serve(message, this.sessions.current());
    });
    loadPage(view.webview, this.extensionUri, PAGE);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  /** VS Code starts an extension's view collapsed. Open it once; from then on that is the user's choice. */
  private async introduce(): Promise<void> {
    await vscode.commands.executeCommand('setContext', 'wyvern.used', true);
    if (this.memento.get(INTRODUCED)) return;
    await this.memento.update(INTRODUCED, true);
    await vscode.commands.executeCommand(`${VIEW}.focus`, { preserveFocus: true });
  }
}
