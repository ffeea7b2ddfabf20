import * as vscode from 'vscode';
import { nameOf, type SessionWorker } from '../session-worker';

/**
 * VS Code gives the editor the focus at every stop, which would leave the timeline one key at a time.
 * This takes it back after each stop that VS Code shows, up to the one that the latest key caused.
 */
export class FocusKeeper implements vscode.Disposable {
  private awaiting?: 'stop' | 'showing';
  private readonly subscription: vscode.Disposable;

  constructor(takeFocus: () => void) {
    this.subscription = vscode.debug.onDidChangeActiveStackItem((item) => {
      if (!this.awaiting || !(item instanceof vscode.DebugStackFrame)) return;
      if (this.awaiting === 'showing') this.awaiting = undefined;
      takeFocus();
    });
  }

  follow(worker: SessionWorker): void {
    this.awaiting = undefined;
    worker.on('dap', (message) => {
      if (this.awaiting && nameOf(message) === 'stopped') this.awaiting = 'showing';
    });
  }

  expectStop(): void {
    this.awaiting = 'stop';
  }

  dispose(): void {
    this.subscription.dispose();
  }
}
