import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { EDITOR_STATE_NOTIFICATION, type EditorState } from '../../language/editor-state';
import { CycleColumn } from '../cycles/cycle-column';
import type { LaunchConfigurations } from '../launch-configurations';
import { LANGUAGE } from './languages';

const DISABLED_WARNINGS = 'wyvern.disabledWarnings';
const SOURCES = ['file', 'untitled'].map((scheme) => ({ scheme, language: LANGUAGE }));

/** `wyvern lsp` in a process of its own, so that no assembly holds up the extension host. */
export class LanguageServer {
  private readonly published = new vscode.EventEmitter<void>();
  readonly onDiagnostics = this.published.event;
  private readonly cycles = new CycleColumn();
  private readonly client: LanguageClient;
  private starting: Promise<void> | undefined = undefined;

  constructor(
    commandLine: string,
    private readonly configurations: LaunchConfigurations,
  ) {
    this.client = new LanguageClient(
      'wyvern',
      'Wyvern Language Server',
      { module: commandLine, args: ['lsp'], transport: TransportKind.stdio },
      {
        documentSelector: SOURCES,
        initializationOptions: () => this.editorState(),
        diagnosticCollectionName: 'wyvern-editor',
        middleware: {
          provideInlayHints: (document, _range, token, next) => this.cycles.takeHints(document, token, next),
          handleDiagnostics: (uri, diagnostics, next) => {
            next(uri, diagnostics);
            this.published.fire();
          },
        },
      },
    );
  }

  /** Starts the server with the first 6809 document. Disposing of the result stops it. */
  startWhenNeeded(): vscode.Disposable {
    const consider = (document: vscode.TextDocument): void => {
      if (vscode.languages.match(SOURCES, document)) this.starting ??= this.client.start();
    };
    vscode.workspace.textDocuments.forEach(consider);
    // A server that has failed is reported by the client.
    const tell = (): void =>
      void this.starting
        ?.then(() => this.client.sendNotification(EDITOR_STATE_NOTIFICATION, this.editorState()))
        .catch(() => undefined);
    return vscode.Disposable.from(
      vscode.workspace.onDidOpenTextDocument(consider),
      vscode.workspace.onDidGrantWorkspaceTrust(tell),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration(DISABLED_WARNINGS)) tell();
      }),
      this.configurations.onDidChange(tell),
      this.cycles,
      {
        dispose: () => this.starting?.then(() => this.client.stop()),
      },
    );
  }

  diagnosticsOf(uri: vscode.Uri): readonly vscode.Diagnostic[] {
    return this.client.diagnostics?.get(uri) ?? [];
  }

  /** Undefined while no 6809 document has been opened. */
  async request<Result>(method: string, params: object): Promise<Result | undefined> {
    if (!this.starting) return undefined;
    await this.starting;
    return this.client.sendRequest<Result>(method, params);
  }

  private editorState(): EditorState {
    return {
      configurations: this.configurations.all(),
      disabledWarnings: vscode.workspace.getConfiguration().get(DISABLED_WARNINGS),
      trusted: vscode.workspace.isTrusted,
    };
  }
}
