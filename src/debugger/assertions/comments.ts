/** Finds `; assert` and `; @` comments, and the instruction that each stands before. */
import type { Assembly, Diagnostic, Origin, Placement, SourceLocation } from '../../assembler/assembly';
import { decodeSource } from '../../assembler/decode-source';
import type { FileSystem } from '../../host/file-system';
import { isTestFile } from '../../project/test-routines';
import { beforeComment } from '../source/comment-start';
import { isProse } from './prose';

export interface Comment {
  /** In lower case: `assert`, or a directive with its `@`. */
  keyword: string;
  /** What follows the keyword, up to any further comment. */
  text: string;
  at: SourceLocation;
  origin?: Origin;
  /** The next instruction, or why none will do. */
  before: Placement | { problem: string };
}

const KEYWORD = /;+\s*(assert\b|@[a-z]+)/i;
/** How such a comment opens. Its group is the keyword. */
const KEYWORD_FIRST = new RegExp(`^${KEYWORD.source}`, 'i');
const NEVER_GOES_ON = /^\S*\s+(?:rts|rti|l?bra|jmp|pul[su]\s+\S*pc)\b/i;
const MACRO_END = /^[^\s;*]*\s+endm\b/i;

/**
 * The keyword of a comment that is an assertion or a directive, and the offset just past it.
 * In a test file, all that begins with "assert" is an assertion.
 */
export function readKeyword(
  comment: string,
  file: string,
  { symbols }: Assembly,
): { keyword: string; end: number } | undefined {
  const match = KEYWORD_FIRST.exec(comment);
  if (!match) return undefined;
  const [keyword, end] = [match[1].toLowerCase(), match[0].length];
  const isSymbol = (word: string): boolean => symbols.some(({ name }) => name === word);
  if (
    keyword === 'assert' &&
    !isTestFile(file) &&
    isProse(beforeComment(comment.slice(end).trimEnd()), isSymbol)
  )
    return undefined;
  return { keyword, end };
}

/** Names one reading of a line: its number, after its source and the includes and macro calls that led to it. */
function readingOf(
  { file, line }: Pick<SourceLocation, 'file' | 'line'>,
  origin: Origin | undefined,
): string {
  return `${origin ? readingOf(origin.at, origin.parent) : file}/${line}`;
}

function placeOf({ file, line }: SourceLocation): string {
  return `${line} ${file}`;
}

/** In the order assembled. One in a macro is found once for each expansion, and one that is skipped not at all. */
export function findComments(assembly: Assembly, files: FileSystem): Comment[] {
  const texts = assembly.files.map((file) => decodeSource(files.read(file) ?? new Uint8Array()));
  if (!texts.some((text) => KEYWORD.test(text))) return [];
  const linesOf = new Map(assembly.files.map((file, index) => [file, texts[index].split('\n')]));

  const code = assembly.placements.filter(({ kind }) => kind === 'code');
  const instructions = new Map(code.map((each) => [readingOf(each.at, each.origin), each]));
  const binaries = new Set(assembly.placements.map(({ at }) => placeOf(at)));
  const includes = new Map(assembly.inclusions.map((inclusion) => [placeOf(inclusion.at), inclusion]));
  const macros = assembly.occurrences.filter(({ kind }) => kind === 'macro');
  const definitions = macros.filter(({ role }) => role === 'definition');
  const definedAt = new Map(definitions.map(({ id, at }) => [id, at]));
  const macroStarts = new Set(definitions.map(({ at }) => placeOf(at)));
  const calls = new Map(
    macros.filter(({ role }) => role === 'reference').map((call) => [readingOf(call.at, call.origin), call]),
  );
  const skipped = new Map(
    assembly.skipped.map(({ file, first, last, origin }) => [readingOf({ file, line: first }, origin), last]),
  );

  const comments: Comment[] = [];
  let waiting: Comment[] = [];

  const readComment = (text: string, file: string, line: number, origin?: Origin): void => {
    const before = beforeComment(text);
    const opening = readKeyword(text.slice(before.length), file, assembly);
    if (!opening) return;
    const deadEnd = NEVER_GOES_ON.test(before);
    const comment: Comment = {
      keyword: opening.keyword,
      text: beforeComment(text.slice(before.length + opening.end).trimStart()).trim(),
      at: { file, line, column: before.length + 1 },
      origin,
      before: {
        problem: deadEnd
          ? 'execution never goes on from this line to the next; put the comment on the line above'
          : 'no instruction follows; put the comment before one, such as the RTS',
      },
    };
    comments.push(comment);
    if (!deadEnd) waiting.push(comment);
  };

  const walk = (file: string, first: number, origin?: Origin): void => {
    const lines = linesOf.get(file) ?? [];
    for (let line = first; line <= lines.length; line++) {
      const reading = readingOf({ file, line }, origin);
      const place = placeOf({ file, line, column: 1 });
      const [instruction, call, include] = [
        instructions.get(reading),
        calls.get(reading),
        includes.get(place),
      ];
      const [lastSkipped, macro] = [skipped.get(reading), call && definedAt.get(call.id)];
      if (lastSkipped !== undefined) {
        line = lastSkipped;
        continue;
      }
      if (macroStarts.has(place)) {
        while (line < lines.length && !MACRO_END.test(lines[line - 1])) line++;
        continue;
      }
      if (origin?.kind === 'macro' && MACRO_END.test(lines[line - 1])) return;
      if (instruction) {
        for (const comment of waiting) comment.before = instruction;
        waiting = [];
      } else if (call && macro) {
        walk(macro.file, macro.line + 1, { kind: 'macro', name: call.name, at: call.at, parent: origin });
      } else if (include && !binaries.has(place) && !isWithin(include.path, origin)) {
        walk(include.path, 1, { kind: 'include', name: include.path, at: include.at, parent: origin });
      }
      readComment(lines[line - 1], file, line, origin);
    }
  };
  for (const source of assembly.options.sources ?? [assembly.files[0]]) walk(source, 1);
  return comments;
}

function isWithin(path: string, origin: Origin | undefined): boolean {
  return origin !== undefined && (origin.name === path || isWithin(path, origin.parent));
}

export function diagnosticAt(
  { at, origin }: Comment,
  severity: Diagnostic['severity'],
  message: string,
): Diagnostic {
  return { severity, message, at, origin, length: 1 };
}
