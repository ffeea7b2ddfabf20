import * as vscode from 'vscode';

interface Split {
  groups?: Split[];
  size?: number;
}

/** As `vscode.getEditorLayout` gives it. Each level is split the other way from the one above. */
interface EditorLayout {
  orientation: number;
  groups: Split[];
}

const SIDE_BY_SIDE = 0;

/** Where a first screen goes. With editors one over another, `Beside` would give it the height of only one. */
export async function placeForScreen(): Promise<vscode.ViewColumn> {
  const { executeCommand } = vscode.commands;
  const { orientation, groups } = await executeCommand<EditorLayout>('vscode.getEditorLayout');
  const rows = orientation !== SIDE_BY_SIDE ? groups : groups.length === 1 ? groups[0].groups : undefined;
  if (!rows || rows.length < 2) return vscode.ViewColumn.Beside;
  const columns = vscode.window.tabGroups.all.map(({ viewColumn }) => viewColumn).sort((a, b) => a - b);
  const layout: EditorLayout = {
    orientation: SIDE_BY_SIDE,
    groups: [{ groups: rows, size: 0.5 }, { size: 0.5 }],
  };
  await executeCommand('vscode.setEditorLayout', layout);
  return columnAfter(columns.at(-1));
}

/** `Beside` goes by the active group, which VS Code learns of only a moment after a click in a panel. */
export function columnAfter(column: vscode.ViewColumn | undefined): vscode.ViewColumn {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- columns are numbered in order
  return column ? column + 1 : vscode.ViewColumn.Beside;
}
