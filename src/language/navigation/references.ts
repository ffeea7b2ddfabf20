import {
  type Connection,
  DocumentHighlightKind,
  Range,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { type Mention, mentionLocation, mentionRange, sharedPlaceOf } from '../names/mention';
import { namesOf } from '../names/name-index';
import { rangeAt } from '../ranges';
import type { Cursor, Workspace } from '../workspace';

function mentionsOfNameAt({ program, source, position }: Cursor): Mention[] {
  const names = namesOf(program);
  const mention = names.at(source, position);
  return mention ? names.of(mention.key) : [];
}

/** Definition, references, highlights, and links on includes. */
export function registerReferences(connection: Connection, workspace: Workspace): ServerCapabilities {
  const { files } = workspace;

  connection.onDefinition((params) => {
    const context = workspace.contextAt(params);
    if (!context) return null;
    const { line, character } = context.position;
    const included = context.program.assembly.inclusions.find(
      ({ at }) => at.file === context.source.path && at.line === line + 1 && character >= at.column - 1,
    );
    if (included) return [{ uri: files.uriOf(included.path), range: Range.create(0, 0, 0, 0) }];
    const definitions = mentionsOfNameAt(context).filter(({ role }) => role === 'definition');
    const inForce = definitions.filter(({ evidence }) => evidence === 'assembled' || evidence === 'pasted');
    return (inForce.length > 0 ? inForce : definitions).map((each) => mentionLocation(each, files));
  });

  connection.onReferences((params) => {
    const context = workspace.contextAt(params);
    if (!context) return null;
    const { path } = context.source;
    // A shared file's names are used by every program that includes it.
    const home = mentionsOfNameAt(context).find(({ role }) => role === 'definition');
    const position = home ? mentionRange(home).start : context.position;
    const programs = new Set([context.program, ...workspace.allReading(home?.path ?? path)]);
    const mentions = [...programs].flatMap((program) =>
      mentionsOfNameAt({ program, source: program.source(home?.path ?? path), position }),
    );
    return [...new Map(mentions.map((each) => [sharedPlaceOf(each, files), each])).values()]
      .filter(({ role }) => params.context.includeDeclaration || role === 'reference')
      .map((each) => mentionLocation(each, files));
  });

  connection.onDocumentHighlight((params) => {
    const context = workspace.contextAt(params);
    if (!context) return null;
    const names = namesOf(context.program);
    const key = names.at(context.source, context.position)?.key;
    return names
      .in(context.source)
      .filter((each) => each.key === key)
      .map((each) => ({
        range: mentionRange(each),
        kind: each.role === 'definition' ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      }));
  });

  connection.onDocumentLinks(({ textDocument }) => {
    const source = workspace.context(textDocument.uri)?.source;
    const here = source?.assembly.inclusions.filter(({ at }) => at.file === source.path) ?? [];
    return [...new Map(here.map((each) => [each.at.line, each])).values()].map(({ path, at, length }) => ({
      range: rangeAt(at, length),
      target: files.uriOf(path),
    }));
  });

  return {
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    documentLinkProvider: {},
  };
}
