/** The suffixes that say how to show an expression. None is the name of an index register, so `5,x` is an operand. */
import type { AssemblySymbol, StructLayout } from '../../assembler/assembly';
import { InputError } from '../../base/input-error';
import { readItem, type TextCoding } from '../inspection/data-items';
import { structNamed } from '../inspection/program-data';
import { compileTarget, type EvaluationScope } from './evaluate';
import type { Notation } from '../../base/describe-number';

export interface ValueFormat {
  itemSize?: number;
  struct?: StructLayout;
  count?: () => number;
  notation?: Notation;
  text?: TextCoding;
}

export const VALUE_FORMATS: Readonly<Record<string, ValueFormat & { meaning: string }>> = {
  b: { itemSize: 1, meaning: 'the byte there' },
  w: { itemSize: 2, meaning: 'the word there' },
  sb: { itemSize: 1, notation: 'signed', meaning: 'the signed byte there' },
  sw: { itemSize: 2, notation: 'signed', meaning: 'the signed word there' },
  str: { text: 'ascii', meaning: 'the ASCII text there' },
  vdg: { text: 'vdg', meaning: 'the screen codes there, as text' },
  hex: { notation: 'hex', meaning: 'in hex' },
  dec: { notation: 'decimal', meaning: 'in decimal' },
  signed: { notation: 'signed', meaning: 'in signed decimal' },
  bin: { notation: 'binary', meaning: 'in binary' },
};

const INDEX_REGISTER = /^-{0,2}(?:[xyus]|pcr?)\+{0,2}$/i;
/** The longest first, so that `strCOUNT` is not taken for another. */
const FORMAT_NAMES = Object.keys(VALUE_FORMATS).sort((a, b) => b.length - a.length);

/** `table,w8,dec` is `table`, and eight words in decimal. A later suffix overrules an earlier. */
export function splitFormat(
  text: string,
  scope: EvaluationScope,
): { expression: string; format: ValueFormat } {
  let expression = text.trim();
  let format: ValueFormat = {};
  for (const comma of outerCommas(expression).reverse()) {
    const suffix = expression.slice(comma + 1).trim();
    if (comma === 0 || !suffix || INDEX_REGISTER.test(suffix)) break;
    format = { ...readSuffix(suffix, scope), ...format };
    expression = expression.slice(0, comma).trimEnd();
  }
  return { expression, format };
}

/** Those outside brackets and quotes. */
function outerCommas(text: string): number[] {
  const commas: number[] = [];
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/'.'?|"[^"]*"|[[\](),]/g)) {
    if (token === ',' && depth === 0) commas.push(index);
    depth += Number(token === '(' || token === '[') - Number(token === ')' || token === ']');
  }
  return commas;
}

function readSuffix(suffix: string, scope: EvaluationScope): ValueFormat {
  const symbolNamed = (name: string): AssemblySymbol | undefined =>
    scope.sources.symbol(name, scope.viewpoint);
  const formatBefore = (isCount: (rest: string) => boolean): ValueFormat | undefined => {
    const name = FORMAT_NAMES.find(
      (each) => suffix.toLowerCase().startsWith(each) && isCount(suffix.slice(each.length)),
    );
    if (name === undefined) return undefined;
    const count = suffix.slice(name.length).trim();
    return { ...VALUE_FORMATS[name], ...(count ? { count: compileCount(count, scope) } : {}) };
  };
  const plain = formatBefore((rest) => /^(?:\d*|\s*\(.*\)|\s+\w+)$/.test(rest));
  if (plain) return plain;
  const symbol = symbolNamed(suffix);
  const struct = symbol?.name === suffix ? undefined : structNamed(suffix, scope);
  if (struct?.size === 0) throw new InputError(`the struct ${struct.name} is empty`);
  if (struct) return { itemSize: struct.size, struct };
  if (symbol || !/^[a-z_]\w*$/i.test(suffix)) return { count: compileCount(suffix, scope) };
  const joined = formatBefore((rest) => symbolNamed(rest) !== undefined);
  if (joined) return joined;
  throw new InputError(
    `"${suffix}" is not a format; use ${Object.keys(VALUE_FORMATS).join(', ')}, a struct or a count`,
  );
}

/** The label of a byte or a word counts as what it holds. */
function compileCount(text: string, scope: EvaluationScope): () => number {
  // Whatever the dialect, a leading zero does not make it octal.
  const target = compileTarget(text.replace(/^0+(?=\d+$)/, ''), scope);
  const isConstant = scope.sources.symbol(text, scope.viewpoint)?.kind === 'constant';
  const count = (): number => {
    const { value, named } = target();
    const held = !isConstant && named?.count === 1 && !named.struct ? readItem(scope.machine, named) : value;
    if (held >= 1 && held <= 0x10000) return held;
    throw new InputError(`a count is from 1 to 65536, not ${held}`);
  };
  if (/^\d+$/.test(text)) count();
  return count;
}
