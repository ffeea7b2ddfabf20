/** The `; wyvern: name=value ...` comment near the top of a source. */
import type { Diagnostic } from '../assembler/assembly';
import { InputError } from '../base/input-error';
import { checkBoard } from '../boards/catalogue';
import { parseDefine, parseSettings, type Settings, settingsSchema } from './settings';

const LINES_SEARCHED = 50;
const LONGEST_COMMENT = 2000;
const MARKER = /^\s*[;*]+\s*wyvern:/i;
const PAIR = /(?:"[^"]*"|\S)+/g;

/** Settings that collect: each may be repeated, in the singular or the plural. */
const LISTS: Readonly<Partial<Record<string, 'boards' | 'includePaths' | 'pragmas' | 'defines'>>> = {
  board: 'boards',
  boards: 'boards',
  include: 'includePaths',
  includePath: 'includePaths',
  includePaths: 'includePaths',
  pragma: 'pragmas',
  pragmas: 'pragmas',
  define: 'defines',
  defines: 'defines',
};

const NOT_FOR_A_SOURCE = ['program', 'roms', 'file', 'loadAddress', 'listing'];
const NAMES = Object.keys(settingsSchema.shape).filter((name) => !NOT_FOR_A_SOURCE.includes(name));

function topLines(source: string, spacers?: ReadonlySet<number>): string[] {
  const extra = Math.min(spacers?.size ?? 0, LINES_SEARCHED);
  return source.split(/\r\n?|\n/, LINES_SEARCHED + extra);
}

export function readSourceComment(
  source: string,
  file: string,
  spacers?: ReadonlySet<number>,
): { settings: Settings; diagnostics: Diagnostic[] } {
  const settings: Settings = {};
  const diagnostics: Diagnostic[] = [];
  topLines(source, spacers).forEach((text, index) => {
    const start = MARKER.exec(text)?.[0].length;
    if (start === undefined) return;
    if (text.length > LONGEST_COMMENT) {
      const message = `this comment is past the limit of ${LONGEST_COMMENT} characters; split it into several`;
      diagnostics.push({
        severity: 'error',
        message,
        at: { file, line: index + 1, column: 1 },
        length: start,
      });
      return;
    }
    for (const pair of text.slice(start).matchAll(PAIR)) {
      try {
        addSetting(settings, pair[0].replaceAll('"', ''));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const at = { file, line: index + 1, column: start + pair.index + 1 };
        diagnostics.push({ severity: 'error', message: error.message, at, length: pair[0].length });
      }
    }
  });
  return { settings, diagnostics };
}

function addSetting(settings: Settings, pair: string): void {
  if (!pair.includes('=')) throw new InputError(`a setting is written name=value, and "${pair}" has no "="`);
  const [name, value] = parseDefine(pair);
  const list = Object.hasOwn(LISTS, name) ? LISTS[name] : undefined;
  if (list === 'defines') {
    settings.defines = { ...settings.defines, ...Object.fromEntries([parseDefine(value)]) };
  } else if (list) {
    if (list === 'boards') checkBoard(value);
    settings[list] = [...(settings[list] ?? []), ...(list === 'pragmas' ? value.split(',') : [value])];
  } else if (name === 'stepInto') {
    Object.assign(settings, parseSettings({ stepInto: value.split(',') }));
  } else if (name === 'rom') {
    settings.rom = [settings.rom ?? [], value].flat();
  } else if (name === 'tapeOut') {
    settings.tapeOut = tapeBesideSource(value);
  } else if (NAMES.includes(name)) {
    Object.assign(settings, parseSettings({ [name]: typedValue(name, value) }));
  } else {
    throw new InputError(`there is no setting "${name}"; the settings are ${NAMES.join(', ')}`);
  }
}

/** A source may be a stranger's, and its program chooses the bytes, so it cannot have just any file replaced. */
function tapeBesideSource(path: string): string {
  if (/^[^\\/:]+\.(cas|wav)$/i.test(path)) return path;
  throw new InputError(
    'in a source, tapeOut must be a .cas or .wav name with no folder; give any other path in launch.json or with --tape-out',
  );
}

function typedValue(name: string, value: string): unknown {
  if (name === 'stopOnEntry' && /^(true|false)$/.test(value)) return value === 'true';
  return name === 'speed' && !Number.isNaN(Number(value)) ? Number(value) : value;
}

/** The new text of a line (from 0), or a line to insert before it. */
export interface CommentEdit {
  line: number;
  text: string;
  insert: boolean;
}

/** A setting that collects is added to. Any other is changed where it is last given, as that one counts. */
export function withSetting(source: string, name: string, value: string): CommentEdit {
  const lines = topLines(source);
  const setting = `${name}=${value}`;
  const comments = lines.flatMap((text, line) => (MARKER.test(text) ? [line] : []));
  for (const line of Object.hasOwn(LISTS, name) ? [] : comments.toReversed()) {
    const start = MARKER.exec(lines[line])?.[0].length ?? 0;
    const pairs = [...lines[line].slice(start).matchAll(PAIR)];
    const old = pairs.findLast(([pair]) => pair.replaceAll('"', '').startsWith(`${name}=`));
    if (!old) continue;
    const at = start + old.index;
    return {
      line,
      text: lines[line].slice(0, at) + setting + lines[line].slice(at + old[0].length),
      insert: false,
    };
  }
  if (comments.length === 0) return { line: 0, text: `; wyvern: ${setting}`, insert: true };
  return { line: comments[0], text: `${lines[comments[0]].trimEnd()} ${setting}`, insert: false };
}

export function withBoard(source: string, board: string): CommentEdit {
  return withSetting(source, 'board', board);
}
