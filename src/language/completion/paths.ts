import { type CompletionItem, CompletionItemKind } from 'vscode-languageserver';
import type { FileSystem } from '../../host/file-system';
import { dirname, resolve } from '../../host/paths';
import { FileIdentities } from '../../host/same-file';
import type { Context } from '../workspace';

/** What is in `folder`, from each of the places where an included file is looked for. */
export function includablePaths(
  { program, source }: Context,
  folder: string,
  files: FileSystem,
): CompletionItem[] {
  const identities = new FileIdentities(files);
  const top = dirname(program.path);
  const places = [
    dirname(source.path),
    top,
    program.assembly.options.includePaths ?? [],
    files.builtInIncludes ?? [],
  ].flat();
  const names = places.flatMap((place) => {
    const path = resolve(top, place, folder);
    return files
      .list(path)
      .filter((name) => !name.startsWith('.') && !identities.same(resolve(path, name), source.path));
  });
  return [...new Set(names)].map((label) => ({
    label,
    kind: label.endsWith('/') ? CompletionItemKind.Folder : CompletionItemKind.File,
  }));
}
