import {
  type ClientCapabilities,
  type CodeAction,
  Command,
  type Connection,
  type ServerCapabilities,
  type WorkspaceEdit,
} from 'vscode-languageserver';

const APPLY_COMMAND = 'wyvern.applyEdit';

/** A client that takes only commands gets one that has the server ask for the edit. */
export function actionsFor(client: ClientCapabilities, actions: CodeAction[]): (CodeAction | Command)[] {
  const { codeActionLiteralSupport, isPreferredSupport } = client.textDocument?.codeAction ?? {};
  if (codeActionLiteralSupport)
    return isPreferredSupport ? actions : actions.map((action) => ({ ...action, isPreferred: undefined }));
  if (!client.workspace?.applyEdit) return [];
  return actions.map(({ title, edit }) => Command.create(title, APPLY_COMMAND, edit));
}

export function registerApplyCommand(connection: Connection): ServerCapabilities {
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command === APPLY_COMMAND) await connection.workspace.applyEdit(edit as WorkspaceEdit);
  });
  return { executeCommandProvider: { commands: [APPLY_COMMAND] } };
}
