import * as vscode from 'vscode';
import type { ChipNode } from './chip-nodes';
import { updateNodes } from './update-nodes';

const CHANGED = new vscode.ThemeColor('charts.blue');
const WARNING = new vscode.ThemeIcon('warning', new vscode.ThemeColor('list.warningForeground'));

/** Shows ChipNodes. A row's id is its path, by which VS Code keeps its expansion as values change. */
export class ChipTree implements vscode.TreeDataProvider<ChipNode> {
  private readonly changes = new vscode.EventEmitter<ChipNode[] | undefined>();
  private roots: ChipNode[] = [];
  readonly onDidChangeTreeData = this.changes.event;

  /** VS Code drops a click on a row that it is fetching afresh, so it is told only of the rows that differ. */
  show(roots: ChipNode[]): void {
    const changed = updateNodes(this.roots, roots);
    if (!changed) this.roots = roots;
    if (changed?.length !== 0) this.changes.fire(changed);
  }

  getChildren(node?: ChipNode): ChipNode[] {
    return node?.children ?? this.roots;
  }

  getParent({ path }: ChipNode): ChipNode | undefined {
    let parent: ChipNode | undefined;
    for (const name of path.slice(0, -1)) {
      parent = this.getChildren(parent).find((node) => node.path.at(-1) === name);
    }
    return parent;
  }

  getTreeItem(node: ChipNode): vscode.TreeItem {
    const { value, meaning, previous } = node;
    const name = node.path[node.path.length - 1];
    const was = previous ? ` (was ${previous})` : '';
    const item = new vscode.TreeItem(name, collapsibleState(node));
    item.description = meaning;
    if (value) {
      // The sidebar is narrow: the datasheet's short name leads, and the rest of the name comes last.
      const [short, ...rest] = /^[A-Z\d/]+ /.test(name) ? name.split(' ') : [name];
      const label = `${short}: ${value}`;
      item.label = { label, highlights: previous ? [[label.length - value.length, label.length]] : [] };
      item.description = [meaning + was, rest.join(' ')].filter(Boolean).join(' · ');
    }
    item.id = JSON.stringify(node.path);
    item.tooltip = [name, [value, meaning].filter(Boolean).join(' ') + was].filter(Boolean).join(': ');
    item.accessibilityInformation = { label: item.tooltip };
    item.iconPath = icon(node);
    if (node.editable) item.contextValue = 'editable';
    if (node.kind === 'offer') item.command = { command: 'wyvern.fitBoard', title: name };
    return item;
  }
}

function icon({ kind, changed, warning }: ChipNode): vscode.ThemeIcon {
  if (kind === 'offer') return new vscode.ThemeIcon('add');
  if (warning) return WARNING;
  if (changed) return new vscode.ThemeIcon('circle-filled', CHANGED);
  return new vscode.ThemeIcon(kind === 'chip' ? 'chip' : 'blank');
}

function collapsibleState({ children }: ChipNode): vscode.TreeItemCollapsibleState {
  const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
  if (children.length === 0) return None;
  return children[0].kind === 'offer' ? Expanded : Collapsed;
}
