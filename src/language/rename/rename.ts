import type {
  Connection,
  ServerCapabilities,
  TextDocumentPositionParams,
  TextEdit,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { groupBy } from '../../base/group-by';
import { type Mention, mentionRange, sharedPlaceOf } from '../names/mention';
import { namesOf } from '../names/name-index';
import type { Program } from '../program';
import type { Workspace } from '../workspace';
import { checkByAssembling, checkNewName } from './checks';
import { refusal } from './refusal';
import { renameTargets } from './targets';

export function registerRename(connection: Connection, workspace: Workspace): ServerCapabilities {
  const { files } = workspace;
  const find = (params: TextDocumentPositionParams): [Mention, Map<Program, Mention[]>] => {
    const context = workspace.contextAt(params);
    const mention = context && namesOf(context.program).at(context.source, context.position);
    if (!mention) throw refusal('Only a symbol, macro, struct or field can be renamed.');
    return [mention, renameTargets(mention, context.program, workspace)];
  };

  connection.onPrepareRename((params) => {
    const [mention] = find(params);
    return { range: mentionRange(mention), placeholder: mention.name };
  });

  connection.onRenameRequest(({ newName, ...params }) => {
    const [, targets] = find(params);
    const changes: Record<string, TextEdit[]> = {};
    const texts = new Map<string, string>();
    for (const [program, mentions] of targets) checkNewName(newName, mentions, program);
    const places = new Map(
      [...targets.values()].flat().map((mention) => [sharedPlaceOf(mention, files), mention]),
    );
    for (const [uri, mentions] of groupBy(places.values(), ({ path }) => files.uriOf(path))) {
      const [{ path }] = mentions;
      const edits = mentions.map((mention) => ({ range: mentionRange(mention), newText: newName }));
      changes[uri] = edits;
      texts.set(path, TextDocument.applyEdits(TextDocument.create('', '', 0, files.text(path)), edits));
    }
    for (const program of targets.keys()) checkByAssembling(newName, program, files.with(texts));
    return { changes };
  });

  return { renameProvider: { prepareProvider: true } };
}
