import * as vscode from 'vscode';
import { nodeSurroundings } from '../host/node/surroundings';
import { normalize } from '../host/paths';
import {
  type Configuration,
  configurationFor,
  type Configurations,
  configurationsIn,
} from '../project/configurations/configurations';
import { answersIn, type Folder, withTexts } from '../project/configurations/variables';
import { workspaceFiles } from './editor-files';

const RECENT = 'recentConfigurations';

export function folderOf({ name, uri }: vscode.WorkspaceFolder): Folder {
  return { name, path: normalize(uri.fsPath) };
}

export function workspaceFolders(): Folder[] {
  return (vscode.workspace.workspaceFolders ?? []).map(folderOf);
}

/** The launch configurations of every folder, of the workspace and of the user, the last used first. */
export class LaunchConfigurations implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  /** By configuration: what each text that asks a question came to at its last launch. */
  private readonly answers = new Map<string, Map<string, string>>();
  private readonly subscriptions = vscode.Disposable.from(
    this.changes,
    // Any setting can be named by ${config:…}.
    vscode.workspace.onDidChangeConfiguration(() => this.changes.fire()),
    vscode.workspace.onDidChangeWorkspaceFolders(() => this.changes.fire()),
  );

  constructor(private readonly storage: vscode.Memento) {}

  dispose(): void {
    this.subscriptions.dispose();
  }

  /** VS Code does not tell which configuration is chosen in its list, so the last that was launched stands for it. */
  noteLaunch(folder: vscode.WorkspaceFolder | undefined, values: vscode.DebugConfiguration): void {
    const id = idOf({ folder: folder && folderOf(folder), values });
    const { list } = this.written();
    const known = list.map(idOf);
    if (!known.includes(id)) return;
    this.answers.set(id, new Map(answersIn(list[known.indexOf(id)].values, values)));
    void this.storage.update(
      RECENT,
      [...new Set([id, ...this.recent()])].filter((each) => known.includes(each)),
    );
    this.changes.fire();
  }

  /** With the last answers in place of questions, so that nothing need be asked. */
  all(): Configurations {
    const { folders, list } = this.written();
    const answered = list.map(({ values, folder }) => {
      const answers = this.answers.get(idOf({ values, folder }));
      return { folder, values: withTexts(values, (text) => answers?.get(text) ?? text) };
    });
    return { folders, list: answered };
  }

  toBuild(program: string): Configuration | undefined {
    return configurationFor(program, this.all(), workspaceFiles());
  }

  /** It asks its questions again. */
  toLaunch(program: string): Configuration | undefined {
    return configurationFor(program, this.written(), workspaceFiles());
  }

  private recent(): string[] {
    return this.storage.get<string[]>(RECENT, []);
  }

  private written(): Configurations {
    const { workspace } = vscode;
    const folders = workspaceFolders();
    const listIn = (
      scope: vscode.WorkspaceFolder | undefined,
      level: 'workspaceFolderValue' | 'workspaceValue' | 'globalValue',
    ): Configuration[] =>
      configurationsIn(
        workspace.getConfiguration('launch', scope).inspect('configurations')?.[level],
        scope && folderOf(scope),
        folders,
        {
          ...nodeSurroundings,
          setting: (name) => workspace.getConfiguration(undefined, scope).get(name),
        },
      );
    const list = [
      ...(workspace.workspaceFolders ?? []).flatMap((folder) => listIn(folder, 'workspaceFolderValue')),
      // With no workspace file, the workspace's are the one folder's.
      ...(workspace.workspaceFile ? listIn(undefined, 'workspaceValue') : []),
      ...listIn(undefined, 'globalValue'),
    ];
    const recent = this.recent().toReversed();
    return { folders, list: list.toSorted((a, b) => recent.indexOf(idOf(b)) - recent.indexOf(idOf(a))) };
  }
}

function idOf({ folder, values }: Configuration): string {
  return JSON.stringify([folder?.path, values.name]);
}
