import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import { MEMORY_REQUEST, type MemoryArguments } from '../../dap/custom-messages';
import { memoryReference } from '../../dap/memory';
import { reasonOf } from '../notify';
import { nameOf } from '../session-worker';
import type { Sessions } from '../sessions';
import { createPanel } from '../webview-panel';
import { ContentsSender } from './contents-sender';
import {
  type FromMemoryPage,
  type Look,
  type MemoryBody,
  parseFromMemoryPage,
  type ToMemoryPage,
} from '../../protocol/memory-messages';

const PAGE = { title: 'Memory', script: 'memory.js', style: 'memory.css' };
const REFRESH_MS = 100;
/** The events and responses after which memory may differ, or the machine has begun to run. */
const STIRRING = [
  'stopped',
  'continued',
  'invalidated',
  'continue',
  'next',
  'stepIn',
  'stepOut',
  'configurationDone',
  'restart',
];

/** An editor tab that shows the current session's memory, kept fresh while it is in sight. */
export class MemoryPanel {
  private readonly panel: vscode.WebviewPanel;
  private readonly contents = new ContentsSender((update) => this.post(update));
  /** Absent until the page has loaded. */
  private look?: Look;
  private wanted?: Look;
  private timer?: NodeJS.Timeout;
  private latest = 0;
  private closed = false;

  constructor(
    private readonly sessions: Sessions,
    extensionUri: vscode.Uri,
    viewColumn: vscode.ViewColumn,
    onClose: () => void,
  ) {
    this.panel = createPanel('wyvern.memory', { viewColumn }, extensionUri, PAGE);
    const subscriptions = vscode.Disposable.from(
      this.panel.webview.onDidReceiveMessage((data) => {
        const message = parseFromMemoryPage(data);
        if (message) void this.receive(message);
      }),
      this.panel.onDidChangeViewState(() => this.refresh()),
      vscode.debug.onDidChangeActiveDebugSession(() => this.refresh()),
      sessions.onDidEnd(() => this.refresh()),
      sessions.onMessage(({ message }) => {
        if (STIRRING.includes(nameOf(message))) void this.refresh();
      }),
    );
    this.panel.onDidDispose(() => {
      this.closed = true;
      clearTimeout(this.timer);
      subscriptions.dispose();
      onClose();
    });
  }

  get column(): vscode.ViewColumn | undefined {
    return this.panel.viewColumn;
  }

  reveal(look?: Look): void {
    this.panel.reveal();
    if (look && this.look) this.post({ kind: 'goTo', look });
    else this.wanted = look;
  }

  dispose(): void {
    this.panel.dispose();
  }

  private async receive(message: FromMemoryPage): Promise<void> {
    if (message.kind === 'received') {
      if (!this.contents.settle(message)) await this.resend();
    } else if (message.kind === 'write') {
      await this.write(message);
    } else if (this.wanted) {
      this.post({ kind: 'goTo', look: this.wanted });
      this.wanted = undefined;
    } else {
      this.look = { space: message.space, expression: message.expression };
      await this.resend();
    }
  }

  private resend(): Promise<void> {
    this.contents.startAfresh();
    return this.refresh();
  }

  private async write({ space, address, value }: Extract<FromMemoryPage, { kind: 'write' }>): Promise<void> {
    const request: DebugProtocol.WriteMemoryArguments = {
      memoryReference: memoryReference(address, space),
      data: Buffer.of(value).toString('base64'),
    };
    try {
      await this.sessions.current()?.debug.customRequest('writeMemory', request);
    } catch (error) {
      this.post({ kind: 'refused', problem: reasonOf(error) });
    }
  }

  private async refresh(withLabels = true): Promise<void> {
    clearTimeout(this.timer);
    const { look } = this;
    if (!look || this.closed || !this.panel.visible) return;
    const turn = ++this.latest;
    const request: MemoryArguments = { ...look, withLabels };
    // The request fails while a session is ending.
    const body = (await this.sessions.current()?.worker.ask(MEMORY_REQUEST, request))?.body as
      MemoryBody | undefined;
    if (turn !== this.latest) return;
    if (!body) {
      this.contents.startAfresh();
      this.post({ kind: 'ended' });
      return;
    }
    const { data, previous, ...rest } = body;
    this.contents.send({
      ...rest,
      look,
      bytes: Buffer.from(data, 'base64'),
      previous: previous ? Buffer.from(previous, 'base64') : undefined,
    });
    if (body.running) this.timer = setTimeout(() => void this.refresh(false), REFRESH_MS);
  }

  private post(message: ToMemoryPage): void {
    if (!this.closed) void this.panel.webview.postMessage(message);
  }
}
