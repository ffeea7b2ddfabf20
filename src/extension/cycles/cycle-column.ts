import * as vscode from 'vscode';
import type { ProvideInlayHintsSignature } from 'vscode-languageclient';
import { groupBy } from '../../base/group-by';
import { LANGUAGE } from '../language/languages';
import { ColumnLabels } from './column-labels';

/**
 * Draws the server's cycle hints in a column before the text, as a listing has them. An inlay hint moves the rest
 * of its own line and the tab stops in it; this moves every line alike, and is in sight in the narrowest editor.
 */
export class CycleColumn implements vscode.Disposable {
  private readonly columns = new Map<vscode.TextDocument, ColumnLabels>();
  /** By their text. */
  private readonly decorations = new Map<string, vscode.TextEditorDecorationType>();
  private readonly subscriptions = vscode.Disposable.from(
    vscode.window.onDidChangeVisibleTextEditors(() => this.draw()),
    vscode.workspace.onDidChangeTextDocument((event) => this.followEdit(event)),
    vscode.workspace.onDidCloseTextDocument((document) => this.remove(document)),
    vscode.workspace.onDidChangeConfiguration(() => {
      for (const document of this.columns.keys()) if (!isWanted(document)) this.remove(document);
    }),
  );

  /** Stands in for the provider of inlay hints, which VS Code asks whenever they may have changed. */
  async takeHints(
    document: vscode.TextDocument,
    token: vscode.CancellationToken,
    ask: ProvideInlayHintsSignature,
  ): Promise<vscode.InlayHint[]> {
    const { version } = document;
    const hints = await ask(document, new vscode.Range(0, 0, document.lineCount, 0), token);
    if (!hints || document.version !== version || !isWanted(document)) return [];
    const column = this.columns.get(document) ?? new ColumnLabels();
    this.columns.set(document, column);
    column.set(
      hints.flatMap(({ position: { line }, label }) => (typeof label === 'string' ? { line, label } : [])),
    );
    this.draw(document);
    return [];
  }

  dispose(): void {
    this.subscriptions.dispose();
    for (const decoration of this.decorations.values()) decoration.dispose();
  }

  private followEdit({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const column = this.columns.get(document);
    const moving = contentChanges.filter(({ range, text }) => !range.isSingleLine || text.includes('\n'));
    if (!column || moving.length === 0) return;
    for (const { range, text } of moving)
      column.replaceLines(range.start.line, range.end.line, text.split('\n').length - 1);
    this.draw(document);
  }

  private remove(document: vscode.TextDocument): void {
    if (this.columns.delete(document)) this.draw(document);
  }

  private draw(only?: vscode.TextDocument): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      if (only ? document !== only : !this.columns.has(document)) continue;
      const texts = this.columns.get(document)?.texts(document.lineCount) ?? [];
      const linesByText = groupBy([...texts.keys()], (line) => texts[line]);
      for (const text of new Set([...linesByText.keys(), ...this.decorations.keys()])) {
        const starts = (linesByText.get(text) ?? []).map((line) => new vscode.Range(line, 0, line, 0));
        editor.setDecorations(this.decorationFor(text), starts);
      }
    }
  }

  private decorationFor(contentText: string): vscode.TextEditorDecorationType {
    const decoration =
      this.decorations.get(contentText) ??
      vscode.window.createTextEditorDecorationType({
        // So that it stays in front of what is typed at the start of the line.
        rangeBehavior: vscode.DecorationRangeBehavior.OpenOpen,
        before: {
          contentText,
          color: new vscode.ThemeColor('editorInlayHint.foreground'),
          margin: '0 1ch 0 0',
        },
      });
    this.decorations.set(contentText, decoration);
    return decoration;
  }
}

function isWanted(document: vscode.TextDocument): boolean {
  const settings = vscode.workspace.getConfiguration(undefined, document);
  return (
    document.languageId === LANGUAGE &&
    settings.get('wyvern.cycleHints') !== false &&
    !/^(?:off|false)/.test(String(settings.get('editor.inlayHints.enabled')))
  );
}
