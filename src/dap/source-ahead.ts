import { Event } from '@vscode/debugadapter';
import { SOURCE_AHEAD_EVENT, type SourceAheadBody } from './custom-messages';
import type { RequestContext } from './requests/request-context';

/** Tells the client which files have been saved with changes that the running program lacks. */
export class SourceAhead {
  private told: string[] = [];

  constructor(private readonly context: Pick<RequestContext, 'positions' | 'sendEvent'>) {}

  /** For when a file may have been saved, or the program built again. */
  look(): void {
    const { positions } = this.context;
    const paths = positions.texts.ahead().flatMap((path) => positions.source(path).path ?? []);
    if (paths.join('\n') === this.told.join('\n')) return;
    this.told = paths;
    this.context.sendEvent(new Event(SOURCE_AHEAD_EVENT, { paths } satisfies SourceAheadBody));
  }
}
