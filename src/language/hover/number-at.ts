import type { Span } from '../../assembler/parsing/syntax';
import { SourceError } from '../../assembler/source-error';
import type { Source } from '../source';

/** Strings come first, so that the digits in them are passed over. */
const TOKEN = /"[^"]*"?|'.'?|(?:(?<![\w)])[%&])?[\w$@.?]+/g;

/** The number written at a place in a line's operands, as the dialect reads it. */
export function numberAt(
  source: Source,
  line: number,
  character: number,
): (Span & { value: number }) | undefined {
  const { text, operandsStart, operandsEnd, builtIn, pragmas } = source.line(line);
  if (builtIn && /^(?:string|path|text|words)/.test(builtIn.syntax)) return undefined;
  for (const { 0: token, index } of text.slice(operandsStart, operandsEnd).matchAll(TOKEN)) {
    const [start, end] = [operandsStart + index, operandsStart + index + token.length];
    if (character < start || character >= end || token.startsWith('"')) continue;
    try {
      const expression = source.dialect
        .parseOperands(token, 0, 'expressions', pragmas)
        .list.at(0)?.expression;
      if (expression?.kind === 'number') return { start, end, value: expression.value };
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
    }
  }
  return undefined;
}
