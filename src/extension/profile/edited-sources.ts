import * as vscode from 'vscode';
import { PATCH_REQUEST, type PatchBody } from '../../dap/custom-messages';
import type { Sessions } from '../sessions';

/** Knows which sources are no longer the text that a session assembled, so that its line numbers are wrong. */
export class EditedSources implements vscode.Disposable {
  /** URIs, by session. */
  private readonly edited = new Map<string, Set<string>>();
  /** Those saved since the last answer to a patch. */
  private readonly saved = new Set<string>();
  private readonly subscriptions: vscode.Disposable;

  constructor(sessions: Sessions, onEdit: (uri: string) => void) {
    this.subscriptions = vscode.Disposable.from(
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (!contentChanges.length) return;
        for (const uris of this.edited.values()) uris.add(document.uri.toString());
        onEdit(document.uri.toString());
      }),
      vscode.workspace.onDidSaveTextDocument(({ uri }) => this.saved.add(uri.toString())),
      sessions.onMessage(({ session: { debug }, message }) => {
        if (message.type !== 'response') return;
        if (message.command === PATCH_REQUEST) {
          if (message.success && 'patched' in (message.body as PatchBody))
            for (const uri of this.saved) this.edited.get(debug.id)?.delete(uri);
          this.saved.clear();
        } else if (message.success && (message.command === 'launch' || message.command === 'restart')) {
          const unsaved = vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty);
          this.edited.set(debug.id, new Set(unsaved.map(({ uri }) => uri.toString())));
        }
      }),
      sessions.onDidEnd(({ debug }) => this.edited.delete(debug.id)),
    );
  }

  has(debug: vscode.DebugSession, uri: string): boolean {
    return this.edited.get(debug.id)?.has(uri) ?? false;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}
