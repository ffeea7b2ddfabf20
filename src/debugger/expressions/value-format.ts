/** The suffixes that say how to show an expression. None is the name of an index register, so `5,x` is an operand. */
import { InputError } from '../../base/input-error';
import type { TextCoding } from '../inspection/data-items';
import type { Notation } from '../../base/describe-number';

export interface ValueFormat {
  itemSize?: number;
  count?: number;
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

const SUFFIX = /(?<=\S\s*),\s*([a-z]*)(\d*)\s*$/i;

/** `table,w8,dec` is `table`, and eight words in decimal. */
export function splitFormat(text: string): { expression: string; format: ValueFormat } {
  const [suffix = '', letters = '', digits = ''] = SUFFIX.exec(text) ?? [];
  const name = letters.toLowerCase();
  if (!(name + digits) || /^(?:[xyus]|pcr?)$/.test(name)) return { expression: text.trim(), format: {} };
  if (name && !Object.hasOwn(VALUE_FORMATS, name))
    throw new InputError(
      `"${letters}" is not a format; use ${Object.keys(VALUE_FORMATS).join(', ')} or a count`,
    );
  const count = digits ? Number(digits) : undefined;
  if (count === 0 || (count ?? 0) > 0x10000) throw new InputError('a count is from 1 to 65536');
  const { expression, format } = splitFormat(text.slice(0, -suffix.length));
  return {
    expression,
    format: { ...format, ...(name ? VALUE_FORMATS[name] : {}), count: count ?? format.count },
  };
}
