import { DebugSession, Response } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { InputError } from '../base/input-error';
import { printable } from '../base/printable';
import { checkedArguments } from './request-arguments';

/** A request that has yet to be answered. */
export interface Pending {
  readonly id: number;
  /** The client no longer wants the answer. */
  cancelled: boolean;
  /** By which the client can cancel it too. */
  progressId?: string;
  /** As `afterResponse`, for a handler that returns a promise. */
  whenAnswered?: () => void;
}

/** Takes a request's arguments and returns the response's body or a promise of it, or throws to refuse it. */
export type Handler = (args: never, request: Pending) => unknown;

/** One of the refusals that the protocol names, which a client acts on by itself. */
export class Refusal extends InputError {
  constructor(
    message: 'cancelled' | 'notStopped',
    readonly explanation: string = message,
  ) {
    super(message);
  }
}

/** A session whose requests are plain functions, each answered exactly once. */
export abstract class RequestRouter extends DebugSession {
  protected abstract readonly handlers: Readonly<Record<string, Handler>>;
  private followUps: (() => void)[] = [];
  private readonly pending = new Map<number, Pending>();

  /** For what the client must not hear of until it has the response. */
  afterResponse(action: () => void): void {
    this.followUps.push(action);
  }

  /** A request that has been answered is past cancelling, and that is no error. */
  cancel({ requestId, progressId }: DebugProtocol.CancelArguments): void {
    for (const request of this.pending.values())
      if (request.id === requestId || (progressId && request.progressId === progressId))
        request.cancelled = true;
  }

  /** A debug console obeys escape codes as a terminal does. */
  override sendEvent(event: DebugProtocol.Event): void {
    if (event.event === 'output') {
      const { body } = event as DebugProtocol.OutputEvent;
      body.output = printable(body.output);
    }
    super.sendEvent(event);
  }

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    const answer = (body: unknown): void => this.sendResponse(Object.assign(new Response(request), { body }));
    const refuse = (error: unknown): void => this.sendResponse(refusal(request, error));
    this.followUps = [];
    const pending: Pending = { id: request.seq, cancelled: false };
    let body: unknown;
    try {
      if (!Object.hasOwn(this.handlers, request.command)) {
        throw new InputError(`the request "${request.command}" is not supported`);
      }
      body = this.handlers[request.command](
        checkedArguments(request.command, request.arguments) as never,
        pending,
      );
    } catch (error) {
      refuse(error);
      return;
    }
    if (body instanceof Promise) {
      this.pending.set(pending.id, pending);
      void body.then(answer, refuse).finally(() => {
        this.pending.delete(pending.id);
        pending.whenAnswered?.();
      });
    } else {
      answer(body);
    }
    for (const action of this.followUps) action();
  }
}

function refusal(request: DebugProtocol.Request, error: unknown): DebugProtocol.Response {
  const reason = printable(error instanceof Error ? error.message : String(error));
  const message = error instanceof InputError ? reason : `the request "${request.command}" failed: ${reason}`;
  const format = error instanceof Refusal ? error.explanation : message;
  const showUser = request.command === 'launch' || request.command === 'restart';
  return Object.assign(new Response(request), {
    success: false,
    message,
    body: { error: { id: 1, format, showUser } },
  });
}
