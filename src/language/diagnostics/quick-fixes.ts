import {
  type CodeAction,
  CodeActionKind,
  type Connection,
  type Diagnostic,
  type ServerCapabilities,
  TextEdit,
} from 'vscode-languageserver';
import type { Diagnostic as Fault } from '../../assembler/assembly';
import type { FileSystem } from '../../host/file-system';
import { diagnosticFor } from '../for-client';
import { includesDefining } from '../hardware/built-in-includes';
import { insertInclude } from '../hardware/insert-include';
import { rangeAt, rangeOf } from '../ranges';
import type { Fix } from '../warnings/warning';
import { warningsIn, warningToProtocol } from '../warnings/warnings';
import type { Context, Workspace } from '../workspace';
import { actionsFor } from './actions-for-client';
import { toProtocol } from './to-protocol';

function lengthenBranch({ at, subject = '' }: Fault, { source }: Context): Fix[] {
  const { text, operation, builtIn, keyword } = source.line(at.line - 1);
  // A macro's argument may have given the mnemonic.
  if (!operation || !builtIn || keyword.startsWith('l')) return [];
  const long = operation.text === keyword ? subject.toLowerCase() : subject.toUpperCase();
  // Taking up a space keeps the operand in its column.
  const end = operation.end + Number(text.startsWith('  ', operation.end));
  return [
    { title: `Change to ${long}`, edit: TextEdit.replace(rangeOf(at.line - 1, { ...operation, end }), long) },
  ];
}

function fixesFor(fault: Fault, context: Context, files: FileSystem): Fix[] {
  const { code, subject, suggestion, at, length } = fault;
  if (code === 'branch-out-of-reach') return lengthenBranch(fault, context);
  const includes =
    code === 'undefined-symbol' && subject ? includesDefining(subject, context.program, files) : [];
  const fixes = includes.map((file) => ({
    title: `Include "${file}"`,
    edit: insertInclude(file, context.source, at.line - 1),
  }));
  if (suggestion === undefined) return fixes;
  const title = code === 'unindented-operation' ? 'Indent the operation' : `Change to ${suggestion}`;
  return [...fixes, { title, edit: TextEdit.replace(rangeAt(at, length), suggestion) }];
}

export function registerQuickFixes(connection: Connection, workspace: Workspace): ServerCapabilities {
  connection.onCodeAction(({ textDocument: { uri }, range, context: { only } }) => {
    const context = workspace.context(uri);
    if (!context || only?.some((kind) => CodeActionKind.QuickFix.startsWith(kind)) === false) return [];
    const actions = new Map<string, CodeAction>();
    const inRange = (line: number): boolean => range.start.line <= line && line <= range.end.line;
    const offer = (diagnostic: Diagnostic, fixes: Fix[]): void => {
      fixes.forEach(({ title, edit }, index) => {
        actions.set(JSON.stringify(edit), {
          title,
          kind: CodeActionKind.QuickFix,
          diagnostics: [diagnosticFor(workspace.client, diagnostic)],
          isPreferred: index === 0,
          edit: { changes: { [uri]: [edit] } },
        });
      });
    };
    for (const fault of context.program.diagnostics) {
      if (fault.at.file !== context.source.path || !inRange(fault.at.line - 1)) continue;
      offer(toProtocol(fault, workspace.files), fixesFor(fault, context, workspace.files));
    }
    for (const warning of warningsIn(context, workspace.disabledWarnings)) {
      if (warning.fix && inRange(warning.at.line - 1))
        offer(warningToProtocol(warning, workspace.files), [warning.fix]);
    }
    return actionsFor(workspace.client, [...actions.values()]);
  });
  return { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] } };
}
