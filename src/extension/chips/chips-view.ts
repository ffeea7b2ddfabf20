import * as vscode from 'vscode';
import {
  CHIPS_REQUEST,
  SET_CHIP_REGISTER_REQUEST,
  type ChipsBody,
  type SetChipRegisterArguments,
} from '../../dap/custom-messages';
import { reasonOf, showError } from '../notify';
import { type AdapterMessage, nameOf } from '../session-worker';
import type { Session, Sessions } from '../sessions';
import { chipNodes, type ChipNode } from './chip-nodes';
import { ChipTree } from './chip-tree';
import { fitBoard } from './fit-board';

const REFRESH_MS = 250;
const INTRODUCED = 'chipsViewIntroduced';
const RESUMING = ['continued', 'continue', 'next', 'stepIn', 'stepOut', 'restart'];
const CHANGING = ['stopped', 'invalidated', 'setVariable', 'writeMemory', SET_CHIP_REGISTER_REQUEST];

/** The Chips view in the Run and Debug sidebar: the current session's registers, kept fresh while in sight. */
export class ChipsView implements vscode.Disposable {
  private readonly tree = new ChipTree();
  private readonly view = vscode.window.createTreeView('wyvern.chips', {
    treeDataProvider: this.tree,
    showCollapseAll: true,
  });
  private readonly stopped = new WeakSet<Session>();
  private readonly subscriptions: vscode.Disposable;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly sessions: Sessions,
    private readonly memento: vscode.Memento,
  ) {
    this.subscriptions = vscode.Disposable.from(
      this.view,
      this.view.onDidChangeVisibility(() => this.refresh()),
      vscode.debug.onDidChangeActiveDebugSession(() => this.refresh()),
      sessions.onDidLaunch(() => this.introduce()),
      sessions.onDidEnd(() => this.refresh()),
      sessions.onMessage(({ session, message }) => this.follow(session, message)),
      vscode.commands.registerCommand('wyvern.setRegister', (node?: ChipNode) =>
        this.edit(node ?? this.view.selection.at(0)),
      ),
      vscode.commands.registerCommand('wyvern.fitBoard', async () => {
        const session = sessions.current();
        if (session) await fitBoard(session.debug, (await readChips(session)).boards);
      }),
    );
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.subscriptions.dispose();
  }

  /** VS Code starts an extension's view collapsed. Open it once; from then on that is the user's choice. */
  private async introduce(): Promise<void> {
    await vscode.commands.executeCommand('setContext', 'wyvern.used', true);
    await this.refresh();
    const first = this.tree.getChildren().at(0);
    if (!first || this.memento.get(INTRODUCED)) return;
    await this.memento.update(INTRODUCED, true);
    await this.view.reveal(first, { select: false });
  }

  private follow(session: Session, message: AdapterMessage): void {
    if (message.type === 'response' && !message.success) return;
    const name = nameOf(message);
    if (name === 'stopped') this.stopped.add(session);
    if (RESUMING.includes(name)) {
      this.stopped.delete(session);
      this.refreshSoon();
    }
    if (CHANGING.includes(name) && this.view.visible) void this.refresh();
  }

  private refreshSoon(): void {
    clearTimeout(this.timer);
    if (this.view.visible) this.timer = setTimeout(() => void this.refresh(), REFRESH_MS);
  }

  private async refresh(): Promise<void> {
    const session = this.sessions.current();
    // The request fails while a session is ending, or after a restart that did not assemble.
    const chips = session && (await readChips(session).catch(() => undefined));
    if (session !== this.sessions.current()) return;
    this.tree.show(chips ? chipNodes(chips) : []);
    if (chips && !this.stopped.has(session)) this.refreshSoon();
  }

  private async edit(node: ChipNode | undefined): Promise<void> {
    const session = this.sessions.current();
    if (!session || !node?.editable) return;
    const name = node.path.join(' › ');
    const value = await vscode.window.showInputBox({
      title: `Set ${name}`,
      prompt: 'A number or an expression',
      value: node.value,
    });
    if (!value) return;
    const request: SetChipRegisterArguments = { path: node.path, value };
    try {
      await session.debug.customRequest(SET_CHIP_REGISTER_REQUEST, request);
    } catch (error) {
      showError(`Cannot set ${name}: ${reasonOf(error)}`);
    }
  }
}

async function readChips(session: Session): Promise<ChipsBody> {
  return (await session.debug.customRequest(CHIPS_REQUEST)) as ChipsBody;
}
