import { basename, dirname } from 'node:path';
import * as vscode from 'vscode';
import { decodeSource } from '../../assembler/decode-source';
import { isTestFile } from '../../project/test-routines';
import { testLabels } from './test-labels';

const TEST_FILES = '**/*.[tT][eE][sS][tT].[aA][sS][mM]';

/** Keeps an item for each test file, with one under it for each test. */
export class TestTree implements vscode.Disposable {
  private readonly subscriptions: vscode.Disposable[];

  constructor(private readonly controller: vscode.TestController) {
    const watcher = vscode.workspace.createFileSystemWatcher(TEST_FILES);
    controller.refreshHandler = () => this.search();
    this.subscriptions = [
      watcher,
      watcher.onDidCreate((uri) => this.read(uri)),
      watcher.onDidChange((uri) => this.read(uri)),
      watcher.onDidDelete((uri) => controller.items.delete(uri.toString())),
      vscode.workspace.onDidOpenTextDocument(({ uri }) => this.read(uri)),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.read(document.uri)),
      vscode.workspace.onDidChangeWorkspaceFolders(() => this.search()),
    ];
    void this.search();
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  /** Makes it if need be: a test from a macro or an included file shows only once it has run. */
  testItem(file: vscode.TestItem, name: string, uri: vscode.Uri | undefined, line: number): vscode.TestItem {
    const item = file.children.get(name) ?? this.controller.createTestItem(name, name, uri);
    item.range = new vscode.Range(line, 0, line, name.length);
    file.children.add(item);
    return item;
  }

  private async search(): Promise<void> {
    const found = await vscode.workspace.findFiles(TEST_FILES, '**/node_modules/**');
    const open = vscode.workspace.textDocuments.map(({ uri }) => uri);
    const known = Array.from(this.controller.items).flatMap(([, { uri }]) => uri ?? []);
    await Promise.all([...found, ...open, ...known].map((uri) => this.read(uri)));
  }

  private async read(uri: vscode.Uri): Promise<void> {
    if (uri.scheme !== 'file' || !isTestFile(uri.path)) return;
    const { controller } = this;
    const id = uri.toString();
    let text = vscode.workspace.textDocuments.find((document) => document.uri.toString() === id)?.getText();
    try {
      text ??= decodeSource(await vscode.workspace.fs.readFile(uri));
    } catch {
      controller.items.delete(id);
      return;
    }
    const file = controller.items.get(id) ?? controller.createTestItem(id, basename(uri.fsPath), uri);
    const folder = dirname(vscode.workspace.asRelativePath(uri));
    file.description = folder === '.' ? undefined : folder;
    controller.items.add(file);
    const tests = new Map(testLabels(text).map(({ name, line }) => [name, line]));
    file.children.replace([...tests].map(([name, line]) => this.testItem(file, name, uri, line)));
  }
}
