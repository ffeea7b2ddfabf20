import { basename } from 'pathe';
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';

export function refusal(reason: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

export function where({ path, line }: { path: string; line: number }): string {
  return `line ${line + 1} of ${basename(path)}`;
}
