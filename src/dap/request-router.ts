import { DebugSession, Response } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { InputError } from '../base/input-error';

/** Takes a request's arguments and returns the response's body, or throws to refuse it. */
export type Handler = (args: never) => unknown;

/** A session whose requests are plain functions, each answered exactly once. */
export abstract class RequestRouter extends DebugSession {
  protected abstract readonly handlers: Readonly<Record<string, Handler>>;
  private followUps: (() => void)[] = [];

  /** For what the client must not hear of until it has the response. */
  afterResponse(action: () => void): void {
    this.followUps.push(action);
  }

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    const response: DebugProtocol.Response = new Response(request);
    this.followUps = [];
    try {
      if (!Object.hasOwn(this.handlers, request.command)) {
        throw new InputError(`the request "${request.command}" is not supported`);
      }
      response.body = this.handlers[request.command]((request.arguments ?? {}) as never);
    } catch (error) {
      this.followUps = [];
      const reason = error instanceof Error ? error.message : String(error);
      const message =
        error instanceof InputError ? reason : `the request "${request.command}" failed: ${reason}`;
      const showUser = request.command === 'launch' || request.command === 'restart';
      Object.assign(response, {
        success: false,
        message,
        body: { error: { id: 1, format: message, showUser } },
      });
    }
    this.sendResponse(response);
    for (const action of this.followUps) action();
  }
}
