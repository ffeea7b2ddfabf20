import * as vscode from 'vscode';
import { PATCH_REQUEST, type PatchBody } from '../../dap/custom-messages';
import { documentKey } from '../editor-files';
import type { Sessions } from '../sessions';

/** Knows which sources are no longer the text that a session assembled, so that its line numbers are wrong. */
export class EditedSources implements vscode.Disposable {
  /** The documents' keys, by session. */
  private readonly edited = new Map<string, Set<string>>();
  /** Those saved since the last answer to a patch. */
  private readonly saved = new Set<string>();
  private readonly subscriptions: vscode.Disposable;

  constructor(sessions: Sessions, onEdit: (key: string) => void) {
    this.subscriptions = vscode.Disposable.from(
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (!contentChanges.length) return;
        for (const keys of this.edited.values()) keys.add(documentKey(document.uri));
        onEdit(documentKey(document.uri));
      }),
      vscode.workspace.onDidSaveTextDocument(({ uri }) => this.saved.add(documentKey(uri))),
      sessions.onMessage(({ session: { debug }, message }) => {
        if (message.type !== 'response') return;
        if (message.command === PATCH_REQUEST) {
          if (message.success && 'patched' in (message.body as PatchBody))
            for (const key of this.saved) this.edited.get(debug.id)?.delete(key);
          this.saved.clear();
        } else if (message.success && (message.command === 'launch' || message.command === 'restart')) {
          const unsaved = vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty);
          this.edited.set(debug.id, new Set(unsaved.map(({ uri }) => documentKey(uri))));
        }
      }),
      sessions.onDidEnd(({ debug }) => this.edited.delete(debug.id)),
    );
  }

  has(debug: vscode.DebugSession, key: string): boolean {
    return this.edited.get(debug.id)?.has(key) ?? false;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}
