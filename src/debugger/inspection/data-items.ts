/** Bytes, words or longs in the CPU's memory, and how they are shown. */
import { hexDigits } from '../../base/hex';
import { glyphCharacter } from '../../chips/mc6847/font';
import type { Machine } from '../../machine/machine';
import { isPrintable, type Notation, showNumber } from '../../base/describe-number';

const MOST_ITEMS_SHOWN = 8;
const MOST_CHARACTERS_SHOWN = 256;

export interface Items {
  address: number;
  /** In bytes. */
  itemSize: number;
  count: number;
}

export type TextCoding = 'ascii' | 'vdg';

export function itemAddress({ address, itemSize }: Items, index: number): number {
  return (address + index * itemSize) & 0xffff;
}

export function readItem(machine: Machine, items: Items, index = 0): number {
  let value = 0;
  for (let byte = 0; byte < items.itemSize; byte++)
    value = value * 256 + machine.peek(itemAddress(items, index) + byte);
  return value;
}

/** One item in full, or the first few of many. */
export function showItems(machine: Machine, items: Items, notation?: Notation): string {
  const bits = 8 * items.itemSize;
  if (items.count === 1) return showNumber(readItem(machine, items), bits, notation);
  const shown = Array.from({ length: Math.min(items.count, MOST_ITEMS_SHOWN) }, (_, index) =>
    showNumber(readItem(machine, items, index), bits, notation ?? 'hex'),
  );
  return shown.join(' ') + (items.count > shown.length ? ' …' : '');
}

/** With no length, ASCII ends at a zero or with a character whose top bit is set, and VDG text after one row. */
export function showText(machine: Machine, address: number, coding: TextCoding, length?: number): string {
  const wanted = length ?? (coding === 'vdg' ? 32 : Infinity);
  let text = '';
  for (let index = 0; index < wanted; index++) {
    if (index === MOST_CHARACTERS_SHOWN) return `"${text}"…`;
    const byte = machine.peek(address + index);
    if (coding === 'vdg') text += vdgCharacter(byte);
    else if (length !== undefined || (byte > 0 && byte < 0x80)) text += escaped(byte);
    else return `"${text}${isPrintable(byte & 0x7f) ? escaped(byte & 0x7f) : ''}"`;
  }
  return `"${text}"`;
}

/** Bytes that are all characters, but for line ends and a terminator. */
export function looksLikeText(machine: Machine, items: Items): boolean {
  if (items.itemSize !== 1 || items.count < 2 || items.count > MOST_CHARACTERS_SHOWN) return false;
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
