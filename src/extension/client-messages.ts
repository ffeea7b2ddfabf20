import type { DebugProtocol } from '@vscode/debugprotocol';
import { type Diagnostic, isError } from '../assembler/assembly';
import { DIAGNOSTICS_EVENT, type DiagnosticsBody } from '../dap/custom-messages';
import type { AdapterMessage } from './session-worker';

export interface ClientOutlets {
  send(message: AdapterMessage): void;
  /** A launch or a restart has failed, and this is the first error in its source. */
  showError(error: Diagnostic): void;
  /** Makes the text of a failure safe for a notification. */
  sanitise(text: string): string;
}

/** Passes an adapter's messages to VS Code, so that errors in the source are shown there and in no dialog. */
export class ClientMessages {
  private firstError?: Diagnostic;
  /** VS Code opens the Debug Console if a launch fails with anything in it. Absent after the launch. */
  private heldOutput?: AdapterMessage[] = [];

  constructor(private readonly outlets: ClientOutlets) {}

  pass(message: AdapterMessage): void {
    if (message.type === 'response') this.passResponse(message);
    else this.passEvent(message);
  }

  private passEvent(event: Extract<AdapterMessage, { type: 'event' }>): void {
    if (event.event === DIAGNOSTICS_EVENT)
      this.firstError = (event.body as DiagnosticsBody).diagnostics.find(isError);
    const isForConsole =
      event.event === 'output' && (event as DebugProtocol.OutputEvent).body.category !== 'important';
    if (isForConsole && this.heldOutput) this.heldOutput.push(event);
    else this.outlets.send(event);
  }

  private passResponse(response: Extract<AdapterMessage, { type: 'response' }>): void {
    const { command, success } = response;
    // A build's diagnostics come just before the answer to the request that made it.
    const error = !success && (command === 'launch' || command === 'restart') ? this.firstError : undefined;
    this.firstError = undefined;
    if (command === 'launch') {
      if (!error) for (const output of this.heldOutput ?? []) this.outlets.send(output);
      this.heldOutput = undefined;
    }
    const failure = success
      ? undefined
      : (response.body as DebugProtocol.ErrorResponse['body'] | undefined)?.error;
    if (error && command === 'restart') {
      // VS Code has no quiet way for a restart to fail. The old program is as it was, either way.
      this.outlets.send({ ...response, success: true, message: undefined, body: undefined });
    } else if (failure) {
      const shown = { format: this.outlets.sanitise(failure.format), showUser: failure.showUser && !error };
      this.outlets.send({ ...response, body: { error: { ...failure, ...shown } } });
    } else {
      this.outlets.send(response);
    }
    if (error) this.outlets.showError(error);
  }
}
