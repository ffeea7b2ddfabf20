import {
  type Connection,
  type DocumentSymbol,
  type ServerCapabilities,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver';
import { nearbySources, sourceLines } from '../../project/search/nearby-sources';
import { symbolKindFor } from '../for-client';
import { guessProcessor } from '../guess-processor';
import { namesOf } from '../names/name-index';
import { pathOf } from '../open-files';
import type { Workspace } from '../workspace';
import { outlineOf } from './outline';

const MOST_SYMBOLS = 2000;

function hasInOrder(name: string, letters: string): boolean {
  let at = 0;
  for (const letter of name.toLowerCase()) if (letter === letters[at]) at++;
  return at === letters.length;
}

function search(workspace: Workspace, query: string): SymbolInformation[] {
  const { files } = workspace;
  const kinds = workspace.client.workspace?.symbol?.symbolKind;
  const found: SymbolInformation[] = [];
  const seen = new Set<string>();
  const open = workspace.documents.keys().map(pathOf);
  for (const path of [...open, ...nearbySources(workspace.roots, files)]) {
    if (found.length >= MOST_SYMBOLS) break;
    if (seen.has(files.uriOf(path)) || guessProcessor(sourceLines(path, files).join('\n')) === 'other')
      continue;
    // One search for includers a file would be quadratic, and definitions show even in a file assembled alone.
    const program = workspace.context(files.uriOf(path))?.program ?? workspace.program(path);
    if (!program) continue;
    for (const source of namesOf(program).sources) {
      const uri = files.uriOf(source.path);
      if (seen.has(uri)) continue;
      seen.add(uri);
      for (const symbol of outlineOf({ program, source })) {
        const fields = symbol.kind === SymbolKind.Struct ? (symbol.children ?? []) : [];
        const named = [
          symbol,
          ...fields.map((field) => ({ ...field, name: `${symbol.name}.${field.name}` })),
        ];
        for (const { name, kind, selectionRange } of named) {
          if (hasInOrder(name, query.toLowerCase()))
            found.push({ name, kind: symbolKindFor(kinds, kind), location: { uri, range: selectionRange } });
        }
      }
    }
  }
  return found.slice(0, MOST_SYMBOLS);
}

function flattened(symbols: DocumentSymbol[], uri: string, containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ]);
}

export function registerSymbols(connection: Connection, workspace: Workspace): ServerCapabilities {
  connection.onDocumentSymbol(({ textDocument }) => {
    const context = workspace.context(textDocument.uri);
    const { hierarchicalDocumentSymbolSupport, symbolKind } =
      workspace.client.textDocument?.documentSymbol ?? {};
    const withKinds = ({ kind, children, ...symbol }: DocumentSymbol): DocumentSymbol => ({
      ...symbol,
      kind: symbolKindFor(symbolKind, kind),
      children: children?.map(withKinds),
    });
    const outline = context ? outlineOf(context).map(withKinds) : [];
    return hierarchicalDocumentSymbolSupport ? outline : flattened(outline, textDocument.uri);
  });
  connection.onWorkspaceSymbol(({ query }) => search(workspace, query));
  return { documentSymbolProvider: true, workspaceSymbolProvider: true };
}
