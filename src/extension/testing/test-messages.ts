import * as vscode from 'vscode';
import type { Diagnostic, SourceLocation } from '../../assembler/assembly';
import { nativePath } from '../../host/paths';
import type { Failure } from '../../testing/results';

export function locationOf({ file, line, column }: SourceLocation): vscode.Location {
  return new vscode.Location(vscode.Uri.file(nativePath(file)), new vscode.Position(line - 1, column - 1));
}

/** The values come first, as the editor shows only the start, on the assertion's own line. */
export function failureMessage({ message, values, at, callers }: Failure): vscode.TestMessage {
  const brief = values.every((value) => value.length < 40) && values.length < 6;
  const shown = new vscode.TestMessage(
    [...(brief ? [values.join(', ')] : values), message].join('\n').trim(),
  );
  shown.location = locationOf(at);
  shown.stackTrace = callers.map((call) => {
    const { uri, range } = locationOf(call.at);
    return new vscode.TestMessageStackFrame(call.routine, uri, range.start);
  });
  return shown;
}

export function errorMessage({ message, at }: Diagnostic): vscode.TestMessage {
  return Object.assign(new vscode.TestMessage(message), { location: locationOf(at) });
}
