import type { SourceLocation } from '../assembler/assembly';
import type { Failure } from './results';

/** As a compiler's error, so that editors and CI can link to it; then the values and the callers. */
export function formatFailure(
  { message, values, at, callers }: Failure,
  showPath: (path: string) => string,
): string {
  const place = ({ file, line, column }: SourceLocation): string => `${showPath(file)}:${line}:${column}`;
  return [
    `${place(at)}: error: ${message}`,
    ...values.map((value) => `    ${value}`),
    ...callers.map((call) => `  from ${call.routine} at ${place(call.at)}`),
  ].join('\n');
}
