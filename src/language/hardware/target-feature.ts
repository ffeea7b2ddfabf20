import type { TextDocumentIdentifier } from 'vscode-languageserver';
import type { Feature } from '../server';
import { modelOf, type Target, TARGET_REQUEST } from './target';

export const target: Feature = (connection, workspace) => {
  connection.onRequest(TARGET_REQUEST, ({ uri }: TextDocumentIdentifier): Target | null => {
    const program = workspace.context(uri)?.program;
    if (!program) return null;
    return {
      program: workspace.files.uriOf(program.path),
      machine: modelOf(program).name,
      dialect: program.assembly.dialect,
      guessed: (program.settings.dialect ?? 'auto') === 'auto',
    };
  });
  return {};
};
