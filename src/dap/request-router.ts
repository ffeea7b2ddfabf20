import { DebugSession, Response } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { InputError } from '../base/input-error';
import { printable } from '../base/printable';
import { checkedArguments } from './request-arguments';

/** Takes a request's arguments and returns the response's body or a promise of it, or throws to refuse it. */
export type Handler = (args: never) => unknown;

/** A session whose requests are plain functions, each answered exactly once. */
export abstract class RequestRouter extends DebugSession {
  protected abstract readonly handlers: Readonly<Record<string, Handler>>;
  private followUps: (() => void)[] = [];

  /** For what the client must not hear of until it has the response. */
  afterResponse(action: () => void): void {
    this.followUps.push(action);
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
    let body: unknown;
    try {
      if (!Object.hasOwn(this.handlers, request.command)) {
        throw new InputError(`the request "${request.command}" is not supported`);
      }
      body = this.handlers[request.command](checkedArguments(request.command, request.arguments) as never);
    } catch (error) {
      refuse(error);
      return;
    }
    if (body instanceof Promise) body.then(answer, refuse);
    else answer(body);
    for (const action of this.followUps) action();
  }
}

function refusal(request: DebugProtocol.Request, error: unknown): DebugProtocol.Response {
  const reason = printable(error instanceof Error ? error.message : String(error));
  const message = error instanceof InputError ? reason : `the request "${request.command}" failed: ${reason}`;
  const showUser = request.command === 'launch' || request.command === 'restart';
  return Object.assign(new Response(request), {
    success: false,
    message,
    body: { error: { id: 1, format: message, showUser } },
  });
}
