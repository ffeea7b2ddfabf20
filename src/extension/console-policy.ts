/** When the Debug Console opens: for what the user must read, and not at every start. */
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { OutputData } from '../dap/custom-messages';

export interface ConsoleOptions {
  internalConsoleOptions?: string;
  /** Tells Wyvern's `neverOpen` from the user's, in a configuration that may be launched again. */
  consoleOpensOnDemand?: boolean;
}

/** `setting` is `debug.internalConsoleOptions`, where the user has chosen it. */
export function consoleOptions(configuration: ConsoleOptions, setting: string | undefined): ConsoleOptions {
  const own = configuration.consoleOpensOnDemand ? undefined : configuration.internalConsoleOptions;
  return (own ?? setting) === undefined
    ? { internalConsoleOptions: 'neverOpen', consoleOpensOnDemand: true }
    : { internalConsoleOptions: own ?? setting, consoleOpensOnDemand: false };
}

/** A console that the user has closed stays closed to more of the same. */
export class ConsoleOpenings {
  private readonly openedFor = new Set<string>();

  /** Once for each kind of output in a session, and once in all for a warning that every launch repeats. */
  isDue(
    { id, configuration }: { id: string; configuration: ConsoleOptions & Record<string, unknown> },
    { output, data }: DebugProtocol.OutputEvent['body'],
  ): boolean {
    const mustRead = (data as OutputData | undefined)?.mustRead;
    const refused =
      configuration.internalConsoleOptions === 'neverOpen' && !configuration.consoleOpensOnDemand;
    if (!mustRead || refused) return false;
    const occasion =
      mustRead === 'launchWarning' ? `${String(configuration.program)} ${output}` : `${id} ${mustRead}`;
    if (this.openedFor.has(occasion)) return false;
    this.openedFor.add(occasion);
    return true;
  }
}
