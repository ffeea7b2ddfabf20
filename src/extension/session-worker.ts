import { EventEmitter } from 'node:events';
import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Outcome } from '../protocol/page-requests';
import type { FromScreen, ToScreen } from '../protocol/screen-messages';
import type { WorkerPorts } from './worker';

export type AdapterMessage =
  (DebugProtocol.Response & { type: 'response' }) | (DebugProtocol.Event & { type: 'event' });

/** The event, or the request that is answered. */
export function nameOf(message: AdapterMessage): string {
  return message.type === 'event' ? message.event : message.command;
}

export const NO_SESSION: Outcome = { problem: 'the session has ended' };

interface Events {
  dap: [AdapterMessage];
  screen: [ToScreen];
}

/** The thread that runs one session. Should it die, the session ends in good order and says why. */
export class SessionWorker extends EventEmitter<Events> {
  private readonly worker: Worker;
  private readonly dap: MessagePort;
  private readonly screen: MessagePort;
  private readonly unanswered = new Map<number, DebugProtocol.Request>();
  /** The extension's own requests, which are numbered down from -1 to keep clear of VS Code's. */
  private readonly asked = new Map<number, (outcome: Outcome) => void>();
  private lastAsked = 0;
  private lastSeq = 0;
  private obituary?: string;
  private disposed = false;

  constructor(script: string) {
    super();
    const [dap, screen] = [new MessageChannel(), new MessageChannel()];
    const workerData: WorkerPorts = { dap: dap.port2, screen: screen.port2 };
    this.worker = new Worker(script, { workerData, transferList: [dap.port2, screen.port2] });
    this.worker.on('error', (error) => this.died(error.message));
    this.worker.on('exit', (code) => this.died(`its thread ended with status ${code}`));
    this.dap = dap.port1.on('message', (message: AdapterMessage) => this.relay(message));
    this.screen = screen.port1.on('message', (message: ToScreen) => this.emit('screen', message));
  }

  request(request: DebugProtocol.Request): void {
    this.unanswered.set(request.seq, request);
    if (this.obituary) this.answerForDeadWorker(request);
    else this.dap.postMessage(request);
  }

  /**
   * VS Code's `customRequest` goes by way of the window, so that in a remote one both the request and the
   * response cross the network twice.
   */
  ask(command: string, args: unknown, signal?: AbortSignal): Promise<Outcome> {
    if (this.disposed) return Promise.resolve(NO_SESSION);
    return new Promise((resolve) => {
      const seq = --this.lastAsked;
      this.asked.set(seq, resolve);
      signal?.addEventListener('abort', () => void this.ask('cancel', { requestId: seq }));
      this.request({ type: 'request', seq, command, arguments: args });
    });
  }

  tellScreenPort(message: FromScreen): void {
    this.screen.postMessage(message);
  }

  dispose(): void {
    this.disposed = true;
    for (const answer of this.asked.values()) answer(NO_SESSION);
    this.dap.close();
    this.screen.close();
    void this.worker.terminate();
  }

  private relay(message: AdapterMessage): void {
    if (message.type === 'response') this.unanswered.delete(message.request_seq);
    if (message.type === 'response' && message.request_seq < 0) {
      this.asked.get(message.request_seq)?.(
        message.success ? { body: message.body } : { problem: message.message },
      );
      this.asked.delete(message.request_seq);
    } else {
      this.emit('dap', { ...message, seq: ++this.lastSeq });
    }
  }

  private died(reason: string): void {
    if (this.disposed || this.obituary) return;
    this.obituary = `Wyvern's emulator stopped unexpectedly: ${reason}. Start debugging again.`;
    // VS Code shows this category as a notification.
    const body = { category: 'important', output: `${this.obituary}\n` };
    this.relay({ type: 'event', seq: 0, event: 'output', body });
    for (const request of this.unanswered.values()) this.answerForDeadWorker(request);
    this.relay({ type: 'event', seq: 0, event: 'terminated' });
  }

  private answerForDeadWorker({ seq, command }: DebugProtocol.Request): void {
    const success = command === 'disconnect';
    const message = success ? undefined : this.obituary;
    this.relay({ type: 'response', seq: 0, request_seq: seq, command, success, message });
  }
}
