/** Answers as a client has declared that it can take them. The features make them for one that takes everything. */
import {
  type ClientCapabilities,
  type CompletionItem,
  CompletionItemKind,
  type Diagnostic,
  type MarkupContent,
  MarkupKind,
  type ServerCapabilities,
  SymbolKind,
} from 'vscode-languageserver';
import { withoutMarkup } from './hover/markdown';

/** Options in place of `true` are only for a client that knows of them, and commands for one that needs them. */
export function capabilitiesFor(
  { textDocument }: ClientCapabilities,
  all: ServerCapabilities,
): ServerCapabilities {
  return {
    ...all,
    ...(!textDocument?.rename?.prepareSupport && { renameProvider: true }),
    ...(textDocument?.codeAction?.codeActionLiteralSupport
      ? { executeCommandProvider: undefined }
      : { codeActionProvider: true }),
  };
}

export function hoverFor({ textDocument }: ClientCapabilities, markdown: string): MarkupContent {
  const formats = textDocument?.hover?.contentFormat ?? [];
  return formats.at(0) === MarkupKind.Markdown
    ? { kind: MarkupKind.Markdown, value: markdown }
    : { kind: MarkupKind.PlainText, value: withoutMarkup(markdown) };
}

/** A client that lists kinds copes with any. One that does not knows only the protocol's first set. */
export function completionFor({ textDocument }: ClientCapabilities, item: CompletionItem): CompletionItem {
  const { completionItem, completionItemKind } = textDocument?.completion ?? {};
  const { labelDetails, ...rest } = item;
  const isKnown = completionItemKind?.valueSet ?? (item.kind ?? 0) <= CompletionItemKind.Reference;
  return {
    ...(completionItem?.labelDetailsSupport ? item : { detail: labelDetails?.description, ...rest }),
    kind: isKnown ? item.kind : CompletionItemKind.Value,
  };
}

/** Of the kinds in use, only a struct's came after the protocol's first set. */
export function symbolKindFor(
  declared: { valueSet?: SymbolKind[] } | undefined,
  kind: SymbolKind,
): SymbolKind {
  return declared?.valueSet || kind <= SymbolKind.Array ? kind : SymbolKind.Class;
}

export function diagnosticFor({ textDocument }: ClientCapabilities, diagnostic: Diagnostic): Diagnostic {
  return textDocument?.publishDiagnostics?.relatedInformation
    ? diagnostic
    : { ...diagnostic, relatedInformation: undefined };
}
