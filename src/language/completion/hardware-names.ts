import { type CompletionItem, CompletionItemKind, TextEdit } from 'vscode-languageserver';
import type { FileSystem } from '../../assembler/file-system';
import { hex16 } from '../../base/hex';
import { includesFor } from '../hardware/built-in-includes';
import type { Source } from '../source';
import type { Context } from '../workspace';

/** The names in the includes for this machine and its boards that the program lacks, each with its INCLUDE line. */
export function hardwareNames(
  { program, source }: Context,
  line: number,
  files: FileSystem,
): CompletionItem[] {
  const defined = new Map(program.assembly.symbols.map((symbol) => [symbol.name, symbol]));
  const isUsers = (name: string): boolean => {
    const symbol = defined.get(name);
    return symbol !== undefined && !symbol.at?.file.startsWith(`${files.builtInIncludes ?? ''}/`);
  };
  return includesFor(program, files).flatMap(({ file, names }) => {
    // The include would define one of the program's own names again.
    if (names.some(({ name }) => isUsers(name))) return [];
    const additionalTextEdits = [includeLine(source, line, file)];
    return names
      .filter(({ name }) => !defined.has(name))
      .map(({ name, value, comment }) => ({
        label: name,
        kind: CompletionItemKind.Constant,
        labelDetails: { description: `${hex16(value)} ${file}` },
        detail: `Adds: include "${file}"`,
        documentation: comment,
        sortText: `3${name}`,
        additionalTextEdits,
      }));
  });
}

/** Above the first statement and the comments that touch it, but below the file's opening comment. */
function includeLine(source: Source, line: number, file: string): TextEdit {
  const isComment = (at: number): boolean => /^\s*[;*]/.test(source.lines[at]);
  let first = 0;
  while (first < line && !(source.line(first).label ?? source.line(first).operation)) first++;
  let top = first;
  while (top > 0 && isComment(top - 1)) top--;
  const { text, operation } = source.line(line);
  const indent = text.includes('\t') ? '\t' : ' '.repeat(operation?.start ?? 1);
  return TextEdit.insert({ line: top > 0 ? top : first, character: 0 }, `${indent}include "${file}"\n`);
}
