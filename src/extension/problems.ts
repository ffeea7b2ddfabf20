import * as vscode from 'vscode';
import type { Diagnostic, SourceLocation } from '../assembler/assembly';
import { DIAGNOSTICS_EVENT, type DiagnosticsBody } from '../dap/custom-messages';
import { documentKey, editorUris } from './editor-files';
import type { LanguageServer } from './language/language-server';
import type { Sessions } from './sessions';

/**
 * Keeps what each program's latest launch reported in the Problems panel, until the file is edited.
 * What the language server reports too is left to it.
 */
export class Problems implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection('wyvern');
  private readonly byProgram = new Map<string, Diagnostic[]>();
  private readonly subscription: vscode.Disposable;

  constructor(
    sessions: Sessions,
    private readonly server: LanguageServer,
  ) {
    this.subscription = vscode.Disposable.from(
      sessions.onMessage(({ message }) => {
        if (message.type === 'event' && message.event === DIAGNOSTICS_EVENT) {
          const { program, diagnostics } = message.body as DiagnosticsBody;
          this.byProgram.set(program, diagnostics);
          this.show();
        }
      }),
      server.onDiagnostics(() => this.show()),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.show(document.uri);
      }),
    );
  }

  dispose(): void {
    this.subscription.dispose();
    this.collection.dispose();
  }

  private show(edited?: vscode.Uri): void {
    if (this.byProgram.size === 0) return;
    const uriOf = editorUris();
    const stands = ({ at, message }: Diagnostic): boolean => {
      const uri = uriOf(at.file);
      const isTwin = (other: vscode.Diagnostic): boolean =>
        other.message === message && other.range.start.line === at.line - 1;
      return (
        documentKey(uri) !== (edited && documentKey(edited)) && !this.server.diagnosticsOf(uri).some(isTwin)
      );
    };
    for (const [program, diagnostics] of this.byProgram)
      this.byProgram.set(program, diagnostics.filter(stands));
    this.collection.clear();
    // Entries for the same file are merged.
    this.collection.set(
      [...this.byProgram.values()].flat().map((each) => [uriOf(each.at.file), [toProblem(each, uriOf)]]),
    );
  }
}

function toProblem(
  { at, length, message, severity, origin }: Diagnostic,
  uriOf: (path: string) => vscode.Uri,
): vscode.Diagnostic {
  const level = severity === 'error' ? vscode.DiagnosticSeverity.Error : vscode.DiagnosticSeverity.Warning;
  const problem = new vscode.Diagnostic(rangeAt(at, length), message, level);
  problem.source = 'wyvern';
  problem.relatedInformation = [];
  for (let link = origin; link; link = link.parent) {
    const location = new vscode.Location(uriOf(link.at.file), rangeAt(link.at, 0));
    const how =
      link.kind === 'macro' ? `in macro ${link.name}, called here` : `${link.name} is included here`;
    problem.relatedInformation.push(new vscode.DiagnosticRelatedInformation(location, how));
  }
  return problem;
}

export function rangeAt({ line, column }: SourceLocation, length: number): vscode.Range {
  const start = new vscode.Position(Math.max(line - 1, 0), Math.max(column - 1, 0));
  return new vscode.Range(start, start.translate(0, length));
}
