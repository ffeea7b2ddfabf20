import { formatLocation } from '../assembler/format-diagnostic';
import type { Failure } from './results';

/** As a compiler's error, so that editors and CI can link to it; then the values and the callers. */
export function formatFailure(
  { message, values, at, callers }: Failure,
  showPath: (path: string) => string,
): string {
  return [
    `${formatLocation(at, showPath)}: error: ${message}`,
    ...values.map((value) => `    ${value}`),
    ...callers.map((call) => `  from ${call.routine} at ${formatLocation(call.at, showPath)}`),
  ].join('\n');
}
