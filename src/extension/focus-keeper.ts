import * as vscode from 'vscode';
import { type AdapterMessage, nameOf, type SessionWorker } from './session-worker';

/** VS Code opens a stop's source again once it has the whole call stack, about half a second later. */
const OPENING_MS = 1200;

/**
 * VS Code gives the editor the focus at every stop, which would leave a page's control one key at a time.
 * This takes it back after each stop that VS Code shows, up to the one that the latest key caused.
 */
export class FocusKeeper implements vscode.Disposable {
  private awaiting?: 'stop' | 'showing';
  private openingUntil = 0;
  private worker?: SessionWorker;
  private readonly subscription: vscode.Disposable;

  constructor(private readonly takeFocus: () => void) {
    this.subscription = vscode.debug.onDidChangeActiveStackItem((item) => {
      if (!this.awaiting || !(item instanceof vscode.DebugStackFrame)) return;
      if (this.awaiting === 'showing') this.awaiting = undefined;
      this.openingUntil = performance.now() + OPENING_MS;
      takeFocus();
    });
  }

  focusLost(): void {
    if (performance.now() < this.openingUntil) this.takeFocus();
  }

  expectStop(worker: SessionWorker | undefined): void {
    this.worker?.off('dap', this.hear);
    this.worker = worker?.on('dap', this.hear);
    this.awaiting = worker && 'stop';
  }

  dispose(): void {
    this.expectStop(undefined);
    this.subscription.dispose();
  }

  private readonly hear = (message: AdapterMessage): void => {
    const name = nameOf(message);
    if (this.awaiting && name === 'stopped') this.awaiting = 'showing';
    if (name === 'disconnect') this.awaiting = undefined;
  };
}
