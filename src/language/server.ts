import {
  type Connection,
  type ConnectionOptions,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import type { FileSystem } from '../host/file-system';
import type { Surroundings } from '../project/configurations/variables';
import { registerCompletion } from './completion/completion';
import { registerCycles } from './cycles/cycles';
import { registerApplyCommand } from './diagnostics/actions-for-client';
import { registerDiagnostics } from './diagnostics/diagnostics';
import { registerQuickFixes } from './diagnostics/quick-fixes';
import { capabilitiesFor } from './for-client';
import { registerFormatting } from './formatting/formatting';
import { registerOnTypeFormatting } from './formatting/on-type';
import { registerTarget } from './hardware/target-feature';
import { registerHover } from './hover/hover';
import { Lifecycle } from './lifecycle';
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
  registerApplyCommand,
  registerFormatting,
  registerOnTypeFormatting,
  registerFolding,
  registerReferences,
  registerSymbols,
  registerRename,
  registerSemanticTokens,
];

export function serve(
  connect: (options: ConnectionOptions) => Connection,
  files: FileSystem,
  around: Surroundings,
): void {
  const lifecycle = new Lifecycle();
  const connection = connect({ messageStrategy: lifecycle });
  lifecycle.answerRefusals(connection);
  const workspace = new Workspace(connection, files, around);
  const capabilities: ServerCapabilities = {
    textDocumentSync: { openClose: true, save: true, change: TextDocumentSyncKind.Incremental },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
  for (const register of FEATURES) Object.assign(capabilities, register(connection, workspace));
  connection.onInitialize((params) => {
    workspace.initialize(params);
    return {
      capabilities: capabilitiesFor(params.capabilities, capabilities),
      serverInfo: { name: 'Wyvern' },
    };
  });
  connection.listen();
}
