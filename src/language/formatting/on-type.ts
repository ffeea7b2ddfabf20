/** Enter goes to the operation column, and a label that is typed there goes to column 1. */
import { type Connection, type Position, type ServerCapabilities, TextEdit } from 'vscode-languageserver';
import { Pragma } from '../../assembler/pragmas';
import { splitLine } from '../line-parts';
import { rangeOf } from '../ranges';
import type { Context, Workspace } from '../workspace';
import { indentNear } from './indentation';

const INDENTED_WORD = /^(\s+)([^\s:;]+:?)(\s*)/;

export function registerOnTypeFormatting(connection: Connection, workspace: Workspace): ServerCapabilities {
  connection.onDocumentOnTypeFormatting(({ textDocument, position, ch, options }) => {
    const context = workspace.context(textDocument.uri);
    if (!context || position.line > context.source.lines.length) return [];
    if (context.source.line(position.line).pragmas & Pragma.LineNumbers) return [];
    if (ch === ':') return afterColon(context, position);
    const usual = options.insertSpaces ? ' '.repeat(options.tabSize) : '\t';
    return position.line > 0 ? afterEnter(context, position.line, usual) : [];
  });
  return { documentOnTypeFormattingProvider: { firstTriggerCharacter: '\n', moreTriggerCharacter: [':'] } };
}

function afterColon({ source }: Context, { line, character }: Position): TextEdit[] {
  const [, indent, word] = /^(\s+)(\S+):$/.exec(source.line(line).text.slice(0, character)) ?? [];
  if (!indent || !source.dialect.symbolPattern.test(word)) return [];
  return [TextEdit.del(rangeOf(line, { start: 0, end: indent.length }))];
}

function afterEnter(context: Context, line: number, usual: string): TextEdit[] {
  const { source } = context;
  const { text } = source.line(line);
  // Enter in the middle of a line leaves the rest as the editor put it.
  if (text.trim()) return [];
  const moved = labelToColumn1(context, line - 1);
  const { label, operation, builtIn } = source.line(line - 1);
  // Constants come in runs, each with its name in column 1.
  const next = moved?.assigns ?? builtIn?.assigns;
  if (!label && !operation) return [];
  const indent = next ? '' : (moved?.indent ?? indentNear(source, line - 1) ?? usual);
  const own = TextEdit.replace(rangeOf(line, { start: 0, end: text.length }), indent);
  return [...(moved ? [moved.edit] : []), ...(indent === text ? [] : [own])];
}

/** For an indented line whose first word is no operation, but whose second is. */
function labelToColumn1(
  { program, source }: Context,
  line: number,
): { edit: TextEdit; indent: string; assigns?: string } | undefined {
  const { text, label, builtIn, pragmas } = source.line(line);
  const [whole, indent, word] = INDENTED_WORD.exec(text) ?? [];
  if (!whole || label || builtIn) return undefined;
  const { dialect } = source;
  const isDefined = program.assembly.occurrences.some(
    ({ kind, role, name }) =>
      kind !== 'symbol' && role === 'definition' && dialect.macroKey(name) === dialect.macroKey(word),
  );
  const asLabelled = splitLine(text.trimStart(), dialect, pragmas);
  if (isDefined || !asLabelled.builtIn || !asLabelled.operands) return undefined;
  if (!asLabelled.labelIsNumbered && !dialect.symbolPattern.test(word)) return undefined;
  const gap = indent.includes('\t') ? indent.slice(Math.floor(word.length / 8)) : indent.slice(word.length);
  return {
    edit: TextEdit.replace(rangeOf(line, { start: 0, end: whole.length }), word + (gap || ' ')),
    indent,
    assigns: asLabelled.builtIn.assigns,
  };
}
