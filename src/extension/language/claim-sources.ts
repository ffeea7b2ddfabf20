/**
 * Every processor's sources end in .asm, .s or .inc. The manifest claims .asm alone, so that F5 works at
 * once; the text of each file, when first opened, corrects that in either direction.
 */
import { extname } from 'node:path';
import * as vscode from 'vscode';
import { guessProcessor } from '../../language/guess-processor';
import { isSource, LANGUAGE } from './languages';

const SHARED_EXTENSIONS = ['.asm', '.s', '.inc'];

interface Manifest {
  contributes?: { languages?: { id: string; extensions?: string[] }[] };
}

export function claimSources(): vscode.Disposable {
  // A change of language reopens the document. Judging it only once lets the user's choice stand.
  const judged = new Set<string>();
  const judge = (document: vscode.TextDocument): void => {
    const extension = extname(document.fileName).toLowerCase();
    if (!SHARED_EXTENSIONS.includes(extension) || judged.has(document.uri.toString())) return;
    judged.add(document.uri.toString());
    const language = isAssociated(document) ? undefined : betterLanguage(document, extension);
    if (language) void vscode.languages.setTextDocumentLanguage(document, language);
  };
  const forget = (document: vscode.TextDocument): void => {
    if (document.isClosed) judged.delete(document.uri.toString());
  };
  vscode.workspace.textDocuments.forEach(judge);
  return vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(judge),
    vscode.workspace.onDidCloseTextDocument(forget),
  );
}

function isAssociated(document: vscode.TextDocument): boolean {
  const associations = vscode.workspace.getConfiguration('files', document).get<object>('associations') ?? {};
  return Object.keys(associations).some((glob) =>
    vscode.languages.match({ pattern: glob.includes('/') ? glob : `**/${glob}` }, document),
  );
}

function betterLanguage(document: vscode.TextDocument, extension: string): string | undefined {
  const processor = guessProcessor(document.getText());
  if (processor === '6809' && !isSource(document)) return LANGUAGE;
  if (processor === 'other' && document.languageId === LANGUAGE) return otherClaimant(extension);
  return undefined;
}

function otherClaimant(extension: string): string {
  const claimant = vscode.extensions.all
    .flatMap(({ packageJSON }) => (packageJSON as Manifest).contributes?.languages ?? [])
    .find(({ id, extensions }) => extensions?.includes(extension) && !isSource({ languageId: id }));
  return claimant?.id ?? 'plaintext';
}
