import * as vscode from 'vscode';
import type { ProfileBody, RoutineBody } from '../../dap/profile-messages';
import { counted, grouped, percent } from '../../base/figures';

export const SHOW_ROUTINE_COMMAND = 'wyvern.showProfiledRoutine';

type Row = Pick<vscode.TreeItem, 'id' | 'description' | 'tooltip' | 'collapsibleState' | 'command'> & {
  label: string;
  children?: Row[];
};

/** The rows of the Profile view. */
export class RoutineTree implements vscode.TreeDataProvider<Row>, vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changes.event;
  private rows: Row[] = [];

  show(profile: ProfileBody | undefined): void {
    this.rows = profile ? sections(profile) : [];
    this.changes.fire(undefined);
  }

  getChildren(row?: Row): Row[] {
    return row ? (row.children ?? []) : this.rows;
  }

  getTreeItem(row: Row): vscode.TreeItem {
    return Object.assign(new vscode.TreeItem(row.label), row);
  }

  dispose(): void {
    this.changes.dispose();
  }
}

function sections({ cycles, idle, routines, interrupts }: ProfileBody): Row[] {
  const share = (part: number): string => `${percent(part, cycles)} · ${counted(part, 'cycle')}`;
  const section = (label: string, costs: RoutineBody[]): Row => ({
    id: label,
    label,
    description: share(costs.reduce((sum, { self }) => sum + self, 0)),
    collapsibleState: vscode.TreeItemCollapsibleState[costs.length ? 'Expanded' : 'None'],
    children: costs.map((cost) => routineRow(cost, cycles)),
  });
  return [
    section('Routines', routines),
    section('Interrupts', interrupts),
    { label: 'Idle', description: share(idle), tooltip: 'Waiting in SYNC or CWAI' },
  ];
}

function routineRow(routine: RoutineBody, cycles: number): Row {
  const { name, calls, self, total, worst, source, line } = routine;
  const figures = [
    `total ${grouped(total)}`,
    `self ${grouped(self)}`,
    ...(calls ? [counted(calls, 'call')] : []),
    ...(worst === undefined ? [] : [`worst ${grouped(worst)}`]),
  ];
  const place = source ? [`${source.name}:${line}`] : [];
  return {
    label: name,
    description: [percent(total, cycles), ...figures].join(' · '),
    tooltip: [name, ...place, ...figures].join('\n'),
    // A narrow sidebar cuts the description short.
    collapsibleState: vscode.TreeItemCollapsibleState.Collapsed,
    children: figures.map((label) => ({ label })),
    command: source && { command: SHOW_ROUTINE_COMMAND, title: 'Show Source', arguments: [routine] },
  };
}
