import type { Location, Range } from 'vscode-languageserver';
import type { Occurrence } from '../../assembler/assembly';
import type { Span } from '../../assembler/parsing/syntax';
import type { OpenFiles } from '../open-files';
import { rangeOf } from '../ranges';

/** A name as it stands in the text, once however often its line is assembled. `hero.x` is two of them. */
export interface Mention extends Span {
  /** Equal for all mentions of one thing. */
  key: string;
  name: string;
  kind: Occurrence['kind'] | 'field';
  role: Occurrence['role'];
  path: string;
  /** From 0. */
  line: number;
  /**
   * - `assembled`: the assembler met it here, or in the macro that it is an argument of.
   * - `parsed`: it was never assembled, but the parser takes it for a name.
   * - `guessed`: it only looks like a name, in text that has no grammar.
   * - `pasted`: a macro made it here out of pieces, so the text is not the name.
   */
  evidence: 'assembled' | 'parsed' | 'guessed' | 'pasted';
}

export function mentionRange(mention: Mention): Range {
  return rangeOf(mention.line, mention);
}

export function mentionLocation(mention: Mention, files: OpenFiles): Location {
  return { uri: files.uriOf(mention.path), range: mentionRange(mention) };
}

export function placeOf({ path, line, start }: Mention): string {
  return `${path}:${line}:${start}`;
}

/** As `placeOf`, for mentions from several programs, which may each have their own path to a file. */
export function sharedPlaceOf(mention: Mention, files: OpenFiles): string {
  return placeOf({ ...mention, path: files.identities.key(mention.path) });
}
