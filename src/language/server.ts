import { type Connection, type ServerCapabilities, TextDocumentSyncKind } from 'vscode-languageserver';
import type { FileSystem } from '../host/file-system';
import { registerCompletion } from './completion/completion';
import { registerCycles } from './cycles/cycles';
import { registerDiagnostics } from './diagnostics/diagnostics';
import { registerQuickFixes } from './diagnostics/quick-fixes';
import { registerFormatting } from './formatting/formatting';
import { registerTarget } from './hardware/target-feature';
import { registerHover } from './hover/hover';
import { registerFolding } from './navigation/folding';
import { registerReferences } from './navigation/references';
import { registerSymbols } from './navigation/symbols';
import { registerRename } from './rename/rename';
import { registerSemanticTokens } from './semantic-tokens';
import { Workspace } from './workspace';

/** Sets its handlers, and gives the capabilities that announce them. */
type Feature = (connection: Connection, workspace: Workspace) => ServerCapabilities;

const FEATURES: Feature[] = [
  registerHover,
  registerCompletion,
  registerCycles,
  registerTarget,
  registerDiagnostics,
  registerQuickFixes,
  registerFormatting,
  registerFolding,
  registerReferences,
  registerSymbols,
  registerRename,
  registerSemanticTokens,
];

export function serve(connection: Connection, files: FileSystem): void {
  const workspace = new Workspace(connection, files);
  const capabilities: ServerCapabilities = {
    textDocumentSync: { openClose: true, save: true, change: TextDocumentSyncKind.Incremental },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
  for (const register of FEATURES) Object.assign(capabilities, register(connection, workspace));
  connection.onInitialize((params) => {
    workspace.initialize(params);
    return { capabilities, serverInfo: { name: 'Wyvern' } };
  });
  connection.listen();
}
