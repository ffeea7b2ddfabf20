import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { basename } from '../../host/paths';

export function refusal(reason: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

export function where({ path, line }: { path: string; line: number }): string {
  return `line ${line + 1} of ${basename(path)}`;
}
