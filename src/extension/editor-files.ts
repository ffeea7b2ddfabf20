/** Between the paths that a program has for its files and the ones that VS Code has. */
import * as vscode from 'vscode';
import { EditorPaths } from '../host/editor-paths';
import type { FileSystem } from '../host/file-system';
import { nodeFiles } from '../host/node/node-files';
import { FileIdentities } from '../host/same-file';
import { withoutOtherServers } from '../host/trusted-servers';

const keys = new WeakMap<vscode.Uri, string>();

/** The workspace's folders, then the files that are open. Of two paths to one file, the later is the better. */
export function openPaths(): string[] {
  const { workspace, window } = vscode;
  const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
  return [
    ...(workspace.workspaceFolders ?? []).map(({ uri }) => uri),
    ...tabs.flatMap(({ input }) => (input instanceof vscode.TabInputText ? input.uri : [])),
    ...window.visibleTextEditors.map(({ document }) => document.uri),
  ].flatMap(({ scheme, fsPath }) => (scheme === 'file' ? fsPath : []));
}

/** For what reads a project without the user's having trusted it. */
export function workspaceFiles(): FileSystem {
  return vscode.workspace.isTrusted ? nodeFiles : withoutOtherServers(nodeFiles, openPaths);
}

/** Gives the URI by which the editor, as it is now, knows a file. */
export function editorUris(): (path: string) => vscode.Uri {
  const paths = new EditorPaths(new FileIdentities(nodeFiles));
  const unlearnt = openPaths();
  return (path) => {
    // The disk may be far away, so it is not asked until there is a need.
    for (const open of unlearnt.splice(0)) paths.learn(open);
    return vscode.Uri.file(paths.of(path));
  };
}

/** Equal for all the documents of one file. */
export function documentKey(uri: vscode.Uri): string {
  const key =
    keys.get(uri) ?? (uri.scheme === 'file' ? new FileIdentities(nodeFiles).key(uri.fsPath) : uri.toString());
  keys.set(uri, key);
  return key;
}
