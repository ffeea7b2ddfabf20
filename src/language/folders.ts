import type { InitializeParams, WorkspaceFolder } from 'vscode-languageserver';
import { basename, normalize } from '../host/paths';
import type { Folder } from '../project/configurations/variables';
import { pathOf } from './open-files';

export function folderOf({ name, uri }: WorkspaceFolder): Folder {
  return { name, path: pathOf(uri) };
}

/** A client that has only ever one folder names it in an older way. */
export function foldersOf(params: InitializeParams): Folder[] {
  if (params.workspaceFolders?.length) return params.workspaceFolders.map(folderOf);
  const { rootUri, rootPath } = params as { rootUri?: string | null; rootPath?: string | null };
  const path = rootUri ? pathOf(rootUri) : rootPath && normalize(rootPath);
  return path ? [{ name: basename(path), path }] : [];
}
