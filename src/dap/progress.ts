import { ProgressEndEvent, ProgressStartEvent, ProgressUpdateEvent } from '@vscode/debugadapter';
import type { Pending } from './request-router';
import type { RequestContext } from './requests/request-context';

/** Shows how far a long request has got, from the first report on, in a client that can show it. */
export class Progress {
  private reported?: number;
  private readonly id: string;

  constructor(
    private readonly context: Pick<RequestContext, 'client' | 'sendEvent'>,
    private readonly request: Pending,
    private readonly title: string,
  ) {
    this.id = request.progressId = `${title.toLowerCase()}-${request.id}`;
  }

  /** `done` runs from 0 to 1. */
  readonly report = (done: number): void => {
    const { context, id } = this;
    const percentage = Math.floor(100 * done);
    if (!context.client.supportsProgressReporting || percentage === this.reported) return;
    const isFirst = this.reported === undefined;
    const event = isFirst ? new ProgressStartEvent(id, this.title) : new ProgressUpdateEvent(id);
    Object.assign(
      event.body,
      { percentage, message: `${percentage}%` },
      isFirst && { cancellable: true, requestId: this.request.id },
    );
    context.sendEvent(event);
    this.reported = percentage;
  };

  end(): void {
    if (this.reported !== undefined) this.context.sendEvent(new ProgressEndEvent(this.id));
  }
}
