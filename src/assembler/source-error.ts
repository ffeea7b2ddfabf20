import type { Remedy } from './assembly';
import type { Span } from './parsing/syntax';

/** Abandons the current line. The pass reports it and goes on. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly span?: Span,
    readonly remedy?: Remedy,
  ) {
    super(message);
  }
}
