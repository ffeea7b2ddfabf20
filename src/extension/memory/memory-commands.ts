import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import type { Sessions } from '../sessions';
import type { Look } from '../../protocol/memory-messages';
import { MemoryPanel } from './memory-panel';
import { inNewPlace } from './memory-place';

/** What VS Code passes from a variable's context menu. */
interface VariableContext {
  variable?: Partial<DebugProtocol.Variable>;
}

export function registerMemoryView(sessions: Sessions, extensionUri: vscode.Uri): vscode.Disposable {
  const panels = new Set<MemoryPanel>();
  const open = (column: vscode.ViewColumn): MemoryPanel => {
    const panel: MemoryPanel = new MemoryPanel(sessions, extensionUri, column, () => panels.delete(panel));
    panels.add(panel);
    return panel;
  };
  const openAnother = async (): Promise<MemoryPanel> => {
    const column = [...panels].at(-1)?.column;
    return column ? open(column) : inNewPlace(open);
  };
  const show = async (look?: Look): Promise<void> =>
    ([...panels].at(-1) ?? (await openAnother())).reveal(look);
  return vscode.Disposable.from(
    vscode.commands.registerCommand('wyvern.showMemory', () => show()),
    vscode.commands.registerCommand('wyvern.newMemoryView', async () => (await openAnother()).reveal()),
    vscode.commands.registerCommand('wyvern.showInMemory', (context?: VariableContext) =>
      show(lookAt(context)),
    ),
    { dispose: () => panels.forEach((panel) => panel.dispose()) },
  );
}

/** By name where it has one, so that the view follows a register as it changes. */
function lookAt({ variable }: VariableContext = {}): Look | undefined {
  const [address, space = ''] = variable?.memoryReference?.split(':').reverse() ?? [''];
  const expression = variable?.evaluateName?.replace(/,[bw]\d*$/, '') ?? address.replace('0x', '$');
  return expression ? { space, expression } : undefined;
}
