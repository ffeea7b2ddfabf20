import { distance } from 'fastest-levenshtein';
import type { Diagnostic } from '../assembly';
import { pragmaNames } from '../dialects/lwasm/pragma-names';
import type { Pass } from '../pass';

/** Each search goes through every symbol. */
const MOST_SEARCHES = 100;
/** Comparing two names takes the product of their lengths. */
const LONGEST_NAME = 200;

/** Adds "did you mean" to the diagnostics about a name that is close to one that exists. */
export function withSuggestions(pass: Pass, diagnostics: Diagnostic[]): Diagnostic[] {
  let searches = 0;
  let symbols: string[] | undefined;
  const candidates = ({ code, subject = '', at }: Diagnostic): readonly string[] => {
    switch (code) {
      case 'undefined-symbol':
        return (symbols ??= pass.symbols.list().map(({ name }) => name));
      case 'unknown-operation': {
        const shouted = subject === subject.toUpperCase();
        const keywords = pass.dialect.keywords.map((keyword) => (shouted ? keyword.toUpperCase() : keyword));
        return [...pass.macros.all.map(({ name }) => name), ...pass.structs.names, ...keywords];
      }
      case 'missing-file':
        return pass.files.namesLike(subject, at.file);
      case 'unknown-pragma':
        return pragmaNames;
      default:
        return [];
    }
  };
  return diagnostics.map((diagnostic) => {
    const { subject, at, length, message } = diagnostic;
    if (subject === undefined || subject.length > LONGEST_NAME || ++searches > MOST_SEARCHES)
      return diagnostic;
    const nearest = nearMiss(subject, candidates(diagnostic));
    if (nearest === undefined) return diagnostic;
    const marked = pass.files.lines(at.file)[at.line - 1].text.slice(at.column - 1, at.column - 1 + length);
    return {
      ...diagnostic,
      message: `${message.replace(/; check its name.*/, '')}; did you mean "${nearest}"?`,
      // A name made by a macro's argument is not in the marked text.
      suggestion: marked.includes(subject) ? marked.replace(subject, () => nearest) : undefined,
    };
  });
}

function sortedLetters(name: string): string {
  return Array.from(name).sort().join('');
}

/** One slip in three letters is allowed, up to two. Swapped letters count as under one, and case as less still. */
function nearMiss(name: string, candidates: readonly string[]): string | undefined {
  const lower = name.toLowerCase();
  const letters = sortedLetters(lower);
  let best: string | undefined;
  let bound = Math.min(Math.floor(name.length / 3), 2) + 0.5;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > bound) continue;
    const other = candidate.toLowerCase();
    const edits = distance(lower, other);
    const slips = edits === 2 && sortedLetters(other) === letters ? 0.75 : edits;
    if (slips < bound) [best, bound] = [candidate, slips];
  }
  return best;
}
