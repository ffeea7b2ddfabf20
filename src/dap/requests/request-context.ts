import type { DebugProtocol } from '@vscode/debugprotocol';
import { InputError } from '../../base/input-error';
import type { EditorPaths } from '../../host/editor-paths';
import type { FileIdentities } from '../../host/same-file';
import type { ClientPositions } from '../client-positions';
import type { DisassembledSources } from '../disassembled-sources';
import type { Handler } from '../request-router';
import type { Run } from '../run';

/** What the handlers of requests can reach. */
export interface RequestContext {
  /** Throws InputError until a program has been launched. */
  readonly run: Run;
  readonly launched: Run | undefined;
  readonly client: Partial<DebugProtocol.InitializeRequestArguments>;
  readonly positions: ClientPositions;
  readonly identities: FileIdentities;
  readonly editorPaths: EditorPaths;
  readonly disassembled: DisassembledSources;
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

/** A handler that changes the machine. */
export function editing<Arguments, Body>(
  context: RequestContext,
  handler: (args: Arguments) => Body,
): (args: Arguments) => Body {
  return (args) => {
    if (context.run.held) throw new InputError('a replay is under way; pause it first');
    // In mid-search the machine is somewhere else, and an edit must not start from what it holds there.
    if (context.run.session.rewinding) context.run.pause();
    const body = handler(args);
    context.edited();
    return body;
  };
}

/** A value's type is only for a client that has asked for types. */
export function forClient<Value extends { type?: string }>({ client }: RequestContext, value: Value): Value {
  return client.supportsVariableType ? value : { ...value, type: undefined };
}
