import type { DebugProtocol } from '@vscode/debugprotocol';
import type { ClientPositions } from '../client-positions';
import type { Handler } from '../request-router';
import type { Run } from '../run';

/** What the handlers of requests can reach. */
export interface RequestContext {
  /** Throws InputError until a program has been launched. */
  readonly run: Run;
  readonly launched: Run | undefined;
  readonly positions: ClientPositions;
  sendEvent(event: DebugProtocol.Event): void;
  /** For what the client must not hear of until it has the response. */
  afterResponse(action: () => void): void;
  /** To be called once the machine has been edited, so that the screen and the client look again. */
  edited(): void;
}

/** Some requests, and the capabilities that announce them. */
export interface RequestGroup {
  capabilities: DebugProtocol.Capabilities;
  handlers: Readonly<Record<string, Handler>>;
}
