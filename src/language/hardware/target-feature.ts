import type { Connection, ServerCapabilities, TextDocumentIdentifier } from 'vscode-languageserver';
import { mergeSettings, modelOf, settingsSchema } from '../../project/settings';
import { readSourceComment } from '../../project/source-comment';
import type { Workspace } from '../workspace';
import { type Target, TARGET_REQUEST } from './target';

export function registerTarget(connection: Connection, workspace: Workspace): ServerCapabilities {
  connection.onRequest(TARGET_REQUEST, ({ uri }: TextDocumentIdentifier): Target | null => {
    const program = workspace.context(uri)?.program;
    if (!program) return null;
    // The program's own settings follow an edit only once typing has paused.
    const { lines, spacers } = program.source(program.path);
    const comment = readSourceComment(lines.join('\n'), program.path, spacers);
    const configuration = workspace.configurationFor(program.path);
    const { machine, dialect: chosen } = configuration?.values ?? {};
    const configured = settingsSchema.safeParse({ machine, dialect: chosen }).data ?? {};
    const settings = mergeSettings(comment.settings, configured);
    const overruled = (['machine', 'dialect'] as const).filter((name) => configured[name]);
    const { dialect = 'auto' } = settings;
    return {
      program: workspace.files.uriOf(program.path),
      machine: modelOf({ settings }).name,
      dialect: dialect === 'auto' ? program.assembly.dialect : dialect,
      guessed: dialect === 'auto',
      configuration:
        overruled.length > 0 ? { name: String(configuration?.values.name), sets: overruled } : undefined,
    };
  });
  return {};
}
