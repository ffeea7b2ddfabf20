/** How bytes, words, longs and structs are shown. */
import { hexDigits } from '../../base/hex';
import { glyphCharacter } from '../../chips/mc6847/font';
import type { Machine } from '../../machine/machine';
import { isPrintable, type Notation, showNumber } from '../../base/describe-number';
import { beyond, peekAt, type Place } from './homes';
import { fieldsOf, itemOf, type Items } from './item-parts';

const MOST_NUMBERS_SHOWN = 8;
const DEEPEST_STRUCT_SHOWN = 3;
const MOST_CHARACTERS_SHOWN = 256;

export type TextCoding = 'ascii' | 'vdg';

export function readItem(machine: Machine, items: Items, index = 0): number {
  return peekAt(machine, beyond(items, index * items.itemSize), items.itemSize);
}

/** One item in full, or the first few of many. */
export function showItems(machine: Machine, items: Items, notation?: Notation): string {
  if (items.count === 1 && !items.struct)
    return showNumber(readItem(machine, items), 8 * items.itemSize, notation);
  let left = MOST_NUMBERS_SHOWN;
  const some = (count: number, show: (index: number) => string): string[] => {
    const shown: string[] = [];
    while (shown.length < count && left > 0) shown.push(show(shown.length));
    return shown.length < count ? [...shown, '…'] : shown;
  };
  const show = (part: Items, depth: number): string => {
    if (part.count > 1) return some(part.count, (index) => show(itemOf(part, index), depth)).join(' ');
    const fields = depth < DEEPEST_STRUCT_SHOWN ? fieldsOf(part) : [];
    if (fields.length)
      return `{${some(fields.length, (index) => `${fields[index].name}: ${show(fields[index].items, depth + 1)}`).join(', ')}}`;
    left--;
    return part.struct ? '{…}' : showNumber(readItem(machine, part), 8 * part.itemSize, notation ?? 'hex');
  };
  return show(items, 0);
}

/** With no length, ASCII ends at a zero or with a character whose top bit is set, and VDG text after one row. */
export function showText(machine: Machine, start: Place, coding: TextCoding, length?: number): string {
  const wanted = length ?? (coding === 'vdg' ? 32 : Infinity);
  let text = '';
  for (let index = 0; index < wanted; index++) {
    if (index === MOST_CHARACTERS_SHOWN) return `"${text}"…`;
    const byte = peekAt(machine, beyond(start, index));
    if (coding === 'vdg') text += vdgCharacter(byte);
    else if (length !== undefined || (byte > 0 && byte < 0x80)) text += escaped(byte);
    else return `"${text}${isPrintable(byte & 0x7f) ? escaped(byte & 0x7f) : ''}"`;
  }
  return `"${text}"`;
}

/** Bytes that are all characters, but for line ends and a terminator. */
export function looksLikeText(machine: Machine, items: Items): boolean {
  if (items.itemSize !== 1 || items.struct || items.count < 2 || items.count > MOST_CHARACTERS_SHOWN)
    return false;
  const bytes = Array.from({ length: items.count }, (_, index) => readItem(machine, items, index));
  return /^[ -~\r\n]{2,}\0?$/.test(String.fromCharCode(...bytes));
}

function vdgCharacter(byte: number): string {
  return byte & 0x80 ? '▒' : glyphCharacter(byte & 0x3f);
}

function escaped(byte: number): string {
  const character = String.fromCharCode(byte);
  return isPrintable(byte) || '\r\n'.includes(character)
    ? JSON.stringify(character).slice(1, -1)
    : `\\x${hexDigits(byte, 2)}`;
}
