/** The `; wyvern: name=value ...` comment near the top of a source. */
import type { Diagnostic } from '../assembler/assembly';
import { InputError } from '../base/input-error';
import { checkBoard } from '../boards/catalogue';
import { parseDefine, parseSettings, type Settings, settingsSchema } from './settings';

const LINES_SEARCHED = 50;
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

function topLines(source: string): string[] {
  return source.split(/\r\n?|\n/, LINES_SEARCHED);
}

export function readSourceComment(
  source: string,
  file: string,
): { settings: Settings; diagnostics: Diagnostic[] } {
  const settings: Settings = {};
  const diagnostics: Diagnostic[] = [];
  topLines(source).forEach((text, index) => {
    const start = MARKER.exec(text)?.[0].length;
    if (start === undefined) return;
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
  } else if (NAMES.includes(name)) {
    Object.assign(settings, parseSettings({ [name]: typedValue(name, value) }));
  } else {
    throw new InputError(`there is no setting "${name}"; the settings are ${NAMES.join(', ')}`);
  }
}

function typedValue(name: string, value: string): unknown {
  if (name === 'stopOnEntry' && /^(true|false)$/.test(value)) return value === 'true';
  return name === 'speed' && !Number.isNaN(Number(value)) ? Number(value) : value;
}

/** The edit that fits a board: the new text of a line (from 0), or a line to insert before it. */
export function withBoard(source: string, board: string): { line: number; text: string; insert: boolean } {
  const lines = topLines(source);
  const line = lines.findIndex((text) => MARKER.test(text));
  if (line < 0) return { line: 0, text: `; wyvern: board=${board}`, insert: true };
  return { line, text: `${lines[line].trimEnd()} board=${board}`, insert: false };
}
