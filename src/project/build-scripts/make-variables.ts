/** make's variables and text functions. */
import { LONGEST_TEXT, UNKNOWN } from './command';

/** In one Makefile, since variables can refer to one another without end. */
const MOST_REFERENCES = 50_000;
const DEEPEST = 30;

export function words(text: string): string[] {
  return text.split(/\s+/).filter(Boolean);
}

/** What `%` stands for; undefined where the pattern does not match. */
export function stemOf(pattern: string, name: string): string | undefined {
  if (!pattern.includes('%')) return pattern === name ? '' : undefined;
  const [before, after] = pattern.split('%');
  const fits = name.length > before.length + after.length && name.startsWith(before) && name.endsWith(after);
  return fits ? name.slice(before.length, name.length - after.length) : undefined;
}

function each(text: string, change: (word: string) => string): string {
  return words(text).map(change).join(' ');
}

function patsubst(from: string, to: string, text: string): string {
  return each(text, (word) => {
    const stem = stemOf(from, word);
    return stem === undefined ? word : to.replace('%', () => stem);
  });
}

const FUNCTIONS = new Map<string, (first: string, second: string, third: string) => string>([
  ['addprefix', (prefix, text) => each(text, (word) => prefix.trim() + word)],
  ['addsuffix', (suffix, text) => each(text, (word) => word + suffix.trim())],
  ['basename', (text) => each(text, (word) => word.replace(/\.[^./]*$/, ''))],
  ['dir', (text) => each(text, (word) => word.replace(/[^/]*$/, '') || './')],
  ['firstword', (text) => words(text).at(0) ?? ''],
  ['if', (condition, whenTrue, whenFalse) => (condition.trim() ? whenTrue : whenFalse)],
  ['notdir', (text) => each(text, (word) => word.replace(/.*\//, ''))],
  ['patsubst', (from, to, text) => patsubst(from.trim(), to.trim(), text)],
  ['subst', (from, to, text) => text.replaceAll(from, () => to)],
  // These leave a path that names the same files.
  ...['abspath', 'realpath', 'sort', 'strip', 'wildcard'].map(
    (name) => [name, (text: string) => text.trim()] as const,
  ),
  ['shell', (command) => /^(?:which|command -v) (\S+)/.exec(command)?.[1] ?? UNKNOWN],
]);

/** The index of the first of `characters` that no brackets enclose, or -1. */
export function indexOutsideBrackets(text: string, characters: string, from = 0): number {
  for (let index = from, depth = 0; index < text.length; index++) {
    if (depth === 0 && characters.includes(text[index])) return index;
    if ('({'.includes(text[index])) depth++;
    else if (')}'.includes(text[index])) depth--;
  }
  return -1;
}

export class MakeVariables {
  constructor(
    private readonly values: Map<string, string>,
    private readonly used = { references: 0 },
  ) {}

  /** A copy, to which a target can add its own. */
  fork(own: Record<string, string> = {}): MakeVariables {
    return new MakeVariables(new Map([...this.values, ...Object.entries(own)]), this.used);
  }

  /** Obeys the line if it is an assignment. */
  assign(line: string): boolean {
    const parts = /^\s*(?:(?:export|override)\s+)*([^\s:=+?!]+)\s*(:{0,3}|[+?!])=\s*(.*)$/.exec(line);
    if (!parts) return false;
    const [, name, kind, value] = parts;
    const earlier = this.values.get(name);
    if (kind === '+') this.values.set(name, `${earlier ?? ''} ${value}`.trim());
    else if (kind === '?') this.values.set(name, earlier ?? value.trim());
    else if (kind === '!') this.values.set(name, UNKNOWN);
    else this.values.set(name, (kind ? this.expand(value).replaceAll('$', '$$$$') : value).trim());
    return true;
  }

  expand(text: string, depth = 0): string {
    let result = '';
    for (let at = 0; at < text.length && result.length < LONGEST_TEXT;) {
      const dollar = text.indexOf('$', at);
      if (dollar < 0) return result + text.slice(at);
      result += text.slice(at, dollar);
      const next = text.charAt(dollar + 1);
      const bracketed = next === '(' || next === '{';
      const end = bracketed ? indexOutsideBrackets(text, ')}', dollar + 2) : dollar + 1;
      if (end < 0) break;
      result +=
        next === '$' ? '$' : this.reference(bracketed ? text.slice(dollar + 2, end) : next, depth + 1);
      at = end + 1;
    }
    return result.slice(0, LONGEST_TEXT);
  }

  private reference(body: string, depth: number): string {
    if (depth > DEEPEST || ++this.used.references > MOST_REFERENCES) return UNKNOWN;
    const call = /^([a-z-]+)\s+(.*)$/.exec(body);
    if (call) return this.call(call[1], call[2], depth);
    const [name, from, to] = this.expand(body, depth).split(/[:=]/) as [string, string?, string?];
    const value = this.expand(this.values.get(name) ?? '', depth);
    if (from === undefined || to === undefined) return value;
    return from.includes('%') ? patsubst(from, to, value) : patsubst(`%${from}`, `%${to}`, value);
  }

  private call(name: string, list: string, depth: number): string {
    let rest = list;
    const [first, second, third] = [0, 1, 2].map((index) => {
      const comma = index < 2 ? indexOutsideBrackets(rest, ',') : -1;
      const argument = comma < 0 ? rest : rest.slice(0, comma);
      rest = comma < 0 ? '' : rest.slice(comma + 1);
      return argument;
    });
    const expand = (text: string): string => this.expand(text, depth);
    if (name === 'foreach')
      return each(expand(second), (word) => this.fork({ [first.trim()]: word }).expand(third, depth));
    return FUNCTIONS.get(name)?.(expand(first), expand(second), expand(third)) ?? UNKNOWN;
  }
}
