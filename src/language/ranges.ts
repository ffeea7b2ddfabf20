/** The assembler counts lines and columns from 1, and the protocol from 0. */
import { Range } from 'vscode-languageserver';
import type { SourceLocation } from '../assembler/assembly';
import type { Span } from '../assembler/parsing/syntax';

export function rangeAt({ line, column }: SourceLocation, length: number): Range {
  return Range.create(line - 1, column - 1, line - 1, column - 1 + length);
}

export function rangeOf(line: number, { start, end }: Span): Range {
  return Range.create(line, start, line, end);
}
