import { type CompletionItem, CompletionItemKind } from 'vscode-languageserver';
import { hex16 } from '../../base/hex';
import type { FileSystem } from '../../host/file-system';
import { includesFor } from '../hardware/built-in-includes';
import { insertInclude } from '../hardware/insert-include';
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
    const additionalTextEdits = [insertInclude(file, source, line)];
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
