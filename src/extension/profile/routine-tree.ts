import * as vscode from 'vscode';
import type { ProfileBody } from '../../dap/profile-messages';
import { type ProfileRow, profileRows } from './profile-rows';

export const SHOW_ROUTINE_COMMAND = 'wyvern.showProfiledRoutine';

/** Gives VS Code the rows of the Profile view. */
export class RoutineTree implements vscode.TreeDataProvider<ProfileRow>, vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changes.event;
  private rows: ProfileRow[] = [];

  show(profile: ProfileBody | undefined): void {
    this.rows = profile ? profileRows(profile) : [];
    this.changes.fire(undefined);
  }

  getChildren(row?: ProfileRow): ProfileRow[] {
    return row ? (row.children ?? []) : this.rows;
  }

  getTreeItem({ label, description, tooltip, children, routine }: ProfileRow): vscode.TreeItem {
    return Object.assign(new vscode.TreeItem(label), {
      description,
      tooltip,
      collapsibleState: vscode.TreeItemCollapsibleState[children ? 'Collapsed' : 'None'],
      command: routine?.source && {
        command: SHOW_ROUTINE_COMMAND,
        title: 'Show Source',
        arguments: [routine],
      },
    });
  }

  dispose(): void {
    this.changes.dispose();
  }
}
