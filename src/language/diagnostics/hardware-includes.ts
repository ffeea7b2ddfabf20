import { join } from 'pathe';
import { TextEdit } from 'vscode-languageserver';
import type { FileSystem } from '../../assembler/file-system';
import { sourceLines } from '../../project/search/nearby-sources';
import type { Context } from '../workspace';

/** The built-in include files that define a name, and that the program does not have yet. */
export function includesDefining(name: string, { program }: Context, files: FileSystem): string[] {
  const folder = files.builtInIncludes;
  if (folder === undefined) return [];
  const defines = (line: string): boolean =>
    line.startsWith(name) && program.dialect.splitLine(line, 0).label?.text === name;
  return files
    .list(folder)
    .filter(
      (file) =>
        file.endsWith('.inc') &&
        !program.reads(join(folder, file)) &&
        sourceLines(join(folder, file), files).some(defines),
    )
    .sort();
}

/** Above the first line of code and the comment attached to it, indented like the operations. */
export function insertInclude(file: string, { source }: Context): TextEdit {
  const parts = source.lines.map((_, line) => source.line(line));
  const firstCode = Math.max(
    parts.findIndex(({ label, operation }) => label ?? operation),
    0,
  );
  const paragraph = source.lines.slice(0, firstCode).findLastIndex((text) => !text.trim()) + 1;
  const model = parts.find(({ label, operation }) => operation && !label);
  const indent = /^\s+/.exec(model?.text ?? '')?.[0] ?? ' '.repeat(parts[firstCode].operation?.start ?? 8);
  const keyword = model && model.operation?.text !== model.keyword ? 'INCLUDE' : 'include';
  return TextEdit.insert(
    { line: paragraph || firstCode, character: 0 },
    `${indent || '\t'}${keyword} "${file}"\n`,
  );
}
