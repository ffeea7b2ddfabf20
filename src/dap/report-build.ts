import { Event, OutputEvent } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { isError } from '../assembler/assembly';
import { formatDiagnostic } from '../assembler/format-diagnostic';
import { InputError } from '../base/input-error';
import { nativePath } from '../host/paths';
import type { Build } from '../project/build';
import { DIAGNOSTICS_EVENT, type DiagnosticsBody } from './custom-messages';

/** Sends the client a build's diagnostics, then throws InputError with the first error if there is one. */
export function reportBuild(
  { diagnostics, settings: { program } }: Build,
  sendEvent: (event: DebugProtocol.Event) => void,
): void {
  if (program) sendEvent(new Event(DIAGNOSTICS_EVENT, { program, diagnostics } satisfies DiagnosticsBody));
  for (const diagnostic of diagnostics) {
    sendEvent(
      new OutputEvent(
        `${formatDiagnostic(diagnostic, nativePath)}\n`,
        isError(diagnostic) ? 'stderr' : 'console',
      ),
    );
  }
  const errors = diagnostics.filter(isError);
  if (errors.length === 0) return;
  const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
  throw new InputError(formatDiagnostic({ ...errors[0], origin: undefined }, nativePath) + more);
}
