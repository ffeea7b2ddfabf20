import {
  type Connection,
  ErrorCodes,
  Message,
  type MessageStrategy,
  ResponseError,
} from 'vscode-languageserver';

/** Stands in for the method of a request that may not be served. */
const REFUSED = '$/refused';

interface Refusal {
  code: number;
  reason: string;
}

/** Keeps from the features whatever comes before `initialize` or after `shutdown`. The library does not. */
export class Lifecycle implements MessageStrategy {
  private stage: 'new' | 'serving' | 'shut down' = 'new';

  answerRefusals(connection: Connection): void {
    connection.onRequest(REFUSED, ({ code, reason }: Refusal) => new ResponseError(code, reason));
  }

  handleMessage(message: Message, next: (message: Message) => void): void {
    if (Message.isRequest(message)) {
      const params = this.admit(message.method);
      next({ ...message, ...(params && { method: REFUSED, params }) });
    } else if (!Message.isNotification(message) || this.stage === 'serving' || message.method === 'exit') {
      next(message);
    }
  }

  private admit(method: string): Refusal | undefined {
    if (this.stage === 'shut down')
      return { code: ErrorCodes.InvalidRequest, reason: `${method} came after shutdown` };
    if (this.stage === 'new' && method !== 'initialize')
      return { code: ErrorCodes.ServerNotInitialized, reason: `${method} came before initialize` };
    if (this.stage === 'serving' && method === 'initialize')
      return { code: ErrorCodes.InvalidRequest, reason: 'initialize came twice' };
    this.stage = method === 'shutdown' ? 'shut down' : 'serving';
    return undefined;
  }
}
