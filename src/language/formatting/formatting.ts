import {
  type Connection,
  type DocumentFormattingParams,
  LSPErrorCodes,
  Range,
  ResponseError,
  type ServerCapabilities,
  TextEdit,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { assemble } from '../../assembler/assemble';
import { sameOutput } from '../same-output';
import type { Workspace } from '../workspace';
import { alignColumns } from './align-columns';

function format(
  workspace: Workspace,
  { textDocument, options }: DocumentFormattingParams,
  range?: Range,
): TextEdit[] {
  const context = workspace.context(textDocument.uri);
  const document = workspace.documents.get(textDocument.uri);
  if (!context || !document) return [];
  const { program, source } = context;
  const inRange = (line: number): boolean =>
    !range ||
    line === range.start.line ||
    (line > range.start.line && line < range.end.line + Math.sign(range.end.character));
  const edits = alignColumns(source, options).flatMap((text, line) => {
    const old = source.lines[line];
    return text !== old && inRange(line)
      ? TextEdit.replace(Range.create(line, 0, line, old.length), text)
      : [];
  });
  if (edits.length === 0) return [];
  const files = workspace.files.with(new Map([[source.path, TextDocument.applyEdits(document, edits)]]));
  if (sameOutput(program.assembly, assemble(program.path, files, program.assembly.options))) return edits;
  throw new ResponseError(
    LSPErrorCodes.RequestFailed,
    'Not formatted: the spacing in this file affects its bytes.',
  );
}

export function registerFormatting(connection: Connection, workspace: Workspace): ServerCapabilities {
  connection.onDocumentFormatting((params) => format(workspace, params));
  connection.onDocumentRangeFormatting((params) => format(workspace, params, params.range));
  return { documentFormattingProvider: true, documentRangeFormattingProvider: true };
}
