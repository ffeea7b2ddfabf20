import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import type { Diagnostic } from '../assembler/assembly';
import { DEBUG_TYPE } from '../project/configurations/configurations';
import { ClientMessages } from './client-messages';
import { withoutLinks } from './notify';
import type { AdapterMessage, SessionWorker } from './session-worker';
import { SpareWorker } from './spare-worker';

export interface Session {
  readonly debug: vscode.DebugSession;
  readonly worker: SessionWorker;
}

/** Gives each debug session a worker, and tells the panels and views what the workers say. */
export class Sessions implements vscode.Disposable {
  private readonly launched = new Map<string, Session>();
  private readonly messages = new vscode.EventEmitter<{ session: Session; message: AdapterMessage }>();
  private readonly launches = new vscode.EventEmitter<Session>();
  private readonly ends = new vscode.EventEmitter<Session>();
  private readonly failures = new vscode.EventEmitter<Diagnostic>();
  private readonly spare: SpareWorker;
  private readonly subscriptions: vscode.Disposable;

  readonly onMessage = this.messages.event;
  /** The program has assembled and there is a machine to look at. */
  readonly onDidLaunch = this.launches.event;
  readonly onDidEnd = this.ends.event;
  /** With the first error, where a launch or a restart fails on its source. */
  readonly onDidFailToAssemble = this.failures.event;

  constructor(workerScript: string) {
    this.spare = new SpareWorker(workerScript);
    this.subscriptions = vscode.Disposable.from(
      vscode.debug.registerDebugAdapterDescriptorFactory(DEBUG_TYPE, {
        createDebugAdapterDescriptor: (debug) =>
          new vscode.DebugAdapterInlineImplementation(this.createAdapter(debug)),
      }),
      this.spare,
      this.messages,
      this.launches,
      this.ends,
      this.failures,
    );
  }

  /** The session chosen in the Call Stack, or the newest while that is another debugger's. */
  current(): Session | undefined {
    return this.launched.get(vscode.debug.activeDebugSession?.id ?? '') ?? [...this.launched.values()].at(-1);
  }

  all(): Session[] {
    return [...this.launched.values()];
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private createAdapter(debug: vscode.DebugSession): vscode.DebugAdapter {
    const session = { debug, worker: this.spare.take() };
    const toClient = new vscode.EventEmitter<AdapterMessage>();
    const client = new ClientMessages({
      send: (message) => toClient.fire(message),
      showError: (error) => this.failures.fire(error),
      sanitise: withoutLinks,
    });
    session.worker.on('dap', (message) => {
      client.pass(message);
      if (message.type === 'response' && message.command === 'launch' && message.success) {
        this.launched.set(debug.id, session);
        this.launches.fire(session);
      }
      if (message.type === 'response' && message.command === 'disconnect') this.end(session);
      this.messages.fire({ session, message });
    });
    const disposable = new vscode.Disposable(() => {
      this.end(session);
      session.worker.dispose();
      toClient.dispose();
    });
    return Object.assign(disposable, {
      onDidSendMessage: toClient.event,
      handleMessage: (message: DebugProtocol.Request) => session.worker.request(message),
    });
  }

  private end(session: Session): void {
    if (this.launched.delete(session.debug.id)) this.ends.fire(session);
  }
}
