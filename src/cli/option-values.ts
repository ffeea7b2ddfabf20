/** Parsers for the values of options. What they refuse is wrong usage. */
import { InvalidArgumentError } from 'commander';
import { InputError } from '../base/input-error';
import { parseNumber } from '../base/parse-number';
import { checkBoard } from '../boards/catalogue';
import type { InputEvent } from '../machine/input';
import { isKey, type Key, KEYS } from '../machine/keyboard/keys';
import { keysForSymbol } from '../machine/keyboard/symbols';

export function repeatable<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

function numberInRange(text: string, what: string, least: number, most: number): number {
  const value = parseNumber(text);
  if (value === undefined || value < least || value > most) {
    const range = most === Infinity ? `${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`${what} must be ${range}, written as 31, $1F or 0x1F.`);
  }
  return value;
}

export function frameCount(text: string): number {
  return numberInRange(text, 'The number of frames', 0, Infinity);
}

export function address(text: string): number {
  return numberInRange(text, 'The address', 0, 0xffff);
}

export interface DumpOption {
  /** A number, or an expression that needs the program's labels. */
  start: number | string;
  length: number;
}

export function dumpOption(text: string): DumpOption {
  const parts = text.split(':');
  if (parts.length !== 2)
    throw new InvalidArgumentError('Write it as ADDRESS:LENGTH, such as 0x400:32 or score:2.');
  const start = /^[a-z_.@]/i.test(parts[0]) ? parts[0] : address(parts[0]);
  const room = 0x10000 - (typeof start === 'number' ? start : 0);
  return { start, length: numberInRange(parts[1], 'The length', 1, room) };
}

export function keyName(text: string): Key {
  const name = text.toUpperCase();
  if (!isKey(name)) throw new InvalidArgumentError(`The keys are ${KEYS.join(' ')}.`);
  return name;
}

export function typedText(text: string): string {
  const missing = Array.from(text.replaceAll('\r', '')).find((character) => !keysForSymbol(character));
  if (missing) throw new InvalidArgumentError(`The keyboard cannot type ${JSON.stringify(missing)}.`);
  return text;
}

export function joystickPosition(text: string): InputEvent {
  const match = /^(right|left)=([^,]*),([^,]*)(,fire)?$/.exec(text);
  if (!match) throw new InvalidArgumentError('Write it as right=X,Y or left=X,Y,fire.');
  const [x, y] = [match[2], match[3]].map((axis) => numberInRange(axis, 'Each axis', 0, 63));
  return { kind: 'joystick', side: match[1] === 'left' ? 'left' : 'right', x, y, fire: Boolean(match[4]) };
}

export function boardSpec(text: string): string {
  try {
    checkBoard(text);
    return text;
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
  }
}
