import { OutputEvent } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { MustRead, OutputData } from './custom-messages';

const CATEGORIES: Readonly<Record<MustRead, string>> = {
  logPoint: 'console',
  printer: 'stdout',
  launchWarning: 'console',
  tapeNotSaved: 'stderr',
};

/** Output that is shown nowhere but in the console, marked so that a client can bring that into sight. */
export function mustReadOutput(mustRead: MustRead, text: string): DebugProtocol.Event {
  return new OutputEvent(text, CATEGORIES[mustRead], { mustRead } satisfies OutputData);
}
