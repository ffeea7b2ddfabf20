import { TextEdit } from 'vscode-languageserver';
import type { Source } from '../source';

const USUAL_INDENT = 8;

/**
 * An INCLUDE line, for a name that is used on `line`. It goes above the first statement and the comments that touch
 * it, but below the file's opening comment, and is written like the operations that are there.
 */
export function insertInclude(file: string, source: Source, line: number): TextEdit {
  let first = 0;
  while (first < line && !(source.line(first).label ?? source.line(first).operation)) first++;
  const paragraph = source.lines.slice(0, first).findLastIndex((text) => !text.trim()) + 1;

  const unlabelled = source.lines.findIndex((_, at) => source.line(at).builtIn && !source.line(at).label);
  const { text, operation, keyword } = source.line(unlabelled < 0 ? line : unlabelled);
  const width = operation?.start ?? USUAL_INDENT;
  const indent = /^\s+/.exec(text)?.[0] ?? (text.includes('\t') ? '\t' : ' '.repeat(width));
  const directive = operation && operation.text !== keyword ? 'INCLUDE' : 'include';
  return TextEdit.insert({ line: paragraph || first, character: 0 }, `${indent}${directive} "${file}"\n`);
}
