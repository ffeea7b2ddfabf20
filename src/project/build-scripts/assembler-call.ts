/** Reads lwasm's and asm6809's command lines. */
import type { DialectName } from '../../assembler/assembly';
import { findPragma } from '../../assembler/dialects/lwasm/pragma-names';
import { basename, resolve } from '../../host/paths';
import { parseDefine } from '../settings';
import { type Command, UNKNOWN } from './command';

export interface AssemblerCall {
  dialect: DialectName;
  /** As written. */
  sources: string[];
  folder: string;
  pragmas: string[];
  defines: Record<string, string>;
  includePaths: string[];
  directPage?: number;
  entry?: number | string;
}

/** The options that take a value, by their letters, and the long ones with none. */
const VALUED: Record<DialectName, { letters: Partial<Record<string, string>>; others: string[] }> = {
  lwasm: {
    letters: { o: 'output', f: 'format', t: 'tabs', p: 'pragma', I: 'includedir', D: 'define' },
    others: ['listcol', 'no-warn', 'error-format'],
  },
  asm6809: {
    letters: {
      o: 'output',
      e: 'exec',
      d: 'define',
      l: 'listing',
      E: 'exports',
      s: 'symbols',
      P: 'max-passes',
    },
    others: ['setdp'],
  },
};

/** lwasm's letters that take a value only if it is joined on. */
const OPTIONALLY_VALUED = 'dlms';

/** Commands that only talk about the assembler. */
const MENTIONS =
  /^@?(?:echo|printf|write-\w+|which|where|command|type|apt(?:-get)?|brew|git|cp|rm|mkdir|make|tar)$/i;

export function readAssemblerCall({ words, folder }: Command): AssemblerCall | undefined {
  const names = words.map((word) =>
    /^[@(]*(lwasm|asm6809)(?:\.exe)?$/i.exec(basename(word))?.[1].toLowerCase(),
  );
  const start = names.findIndex(Boolean);
  if (start < 0 || words.slice(0, start).some((word) => MENTIONS.test(word))) return undefined;
  const dialect = names[start] === 'lwasm' ? 'lwasm' : 'asm6809';
  const call: AssemblerCall = { dialect, sources: [], folder, pragmas: [], defines: {}, includePaths: [] };
  const { letters, others } = VALUED[dialect];
  const valued = [...Object.values(letters), ...others];
  const rest = words.slice(start + 1);
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word.startsWith('--')) {
      const [name, value] = parseDefine(word.slice(2));
      apply(call, name, word.includes('=') || !valued.includes(name) ? value : (rest.shift() ?? ''));
    } else if (word.startsWith('-')) {
      const at = word.split('').findIndex((letter) => letters[letter] ?? OPTIONALLY_VALUED.includes(letter));
      const name = letters[word.charAt(at)];
      if (name) apply(call, name, word.slice(at + 1) || (rest.shift() ?? ''));
    } else {
      call.sources.push(word);
    }
  }
  return call.sources.length > 0 ? call : undefined;
}

function number(text: string): number | undefined {
  const value = /^0[0-7]+$/.test(text)
    ? parseInt(text, 8)
    : Number(text.replace(/^\$/, '0x').replace(/^%/, '0b').replace(/^@/, '0o'));
  return text !== '' && Number.isInteger(value) ? value : undefined;
}

function apply(call: AssemblerCall, option: string, value: string): void {
  if (value.includes(UNKNOWN)) return;
  if (option === '6800compat') call.pragmas.push(option);
  else if (option === 'pragma') call.pragmas.push(...value.split(',').filter((name) => findPragma(name)));
  else if (option === 'includedir') call.includePaths.push(resolve(call.folder, value));
  else if (option === 'setdp') call.directPage = number(value);
  else if (option === 'exec') call.entry = number(value) ?? value;
  else if (option === 'define') {
    const [name, text] = parseDefine(value);
    // Both take only a number here, and make 0 of anything else.
    if (/^[a-z_][\w.]*$/i.test(name)) call.defines[name] = String(number(text) ?? 0);
  }
}
