/** The `; @` comments with which a test works the keyboard and joysticks, and sets its own limit. */
import { InputError } from '../../base/input-error';
import type { InputEvent } from '../../machine/input';
import { isKey, type Key, KEYS } from '../../machine/keyboard/keys';
import { keysForSymbol } from '../../machine/keyboard/symbols';
import { evaluate, type EvaluationScope } from '../expressions/evaluate';
import { unquote } from './quoted';

export type Directive = InputEvent | { kind: 'limit'; cycles: number };

const AXIS_END = 63;
/** lwasm's numbers have 32 bits. */
const LONGEST_LIMIT = 2 ** 31 - 1;

function key(word: string): Key {
  const name = word.replace(/^"(.)"$/, '$1').toUpperCase();
  if (!isKey(name)) throw new InputError(`there is no key "${word}"; the keys are ${KEYS.join(' ')}`);
  return name;
}

/** Each throws InputError if its text is malformed. */
export const DIRECTIVES: Partial<Record<string, (text: string, scope: EvaluationScope) => Directive>> = {
  '@type'(quoted) {
    const text = unquote(quoted);
    const missing = Array.from(text).find((character) => !keysForSymbol(character));
    if (missing) throw new InputError(`the keyboard cannot type ${JSON.stringify(missing)}`);
    return { kind: 'type', text };
  },

  '@hold': (text) => ({ kind: 'keys', down: text.split(/\s+/).map(key) }),

  '@release'(text) {
    if (text) throw new InputError('it lets go of every key; to keep some down, name those with @hold');
    return { kind: 'keys', down: [] };
  },

  '@joystick'(text, scope) {
    const match = /^(right|left)\s*=([^,]+),([^,]+)(,\s*fire)?$/i.exec(text);
    if (!match) throw new InputError('expected right=X,Y or left=X,Y, with ",fire" to press the button');
    const [x, y] = [match[2], match[3]].map((axis) => evaluate(axis, scope));
    if (Math.min(x, y) < 0 || Math.max(x, y) > AXIS_END)
      throw new InputError(`each axis runs from 0 to ${AXIS_END}`);
    return { kind: 'joystick', side: /^l/i.test(match[1]) ? 'left' : 'right', x, y, fire: Boolean(match[4]) };
  },

  '@reset'(text) {
    if (!/^(cold)?$/i.test(text)) throw new InputError('expected "cold" or nothing');
    return { kind: 'reset', cold: text !== '' };
  },

  '@limit'(text, scope) {
    const cycles = evaluate(text, scope);
    if (cycles < 1 || cycles > LONGEST_LIMIT)
      throw new InputError(`expected from 1 to ${LONGEST_LIMIT} cycles`);
    return { kind: 'limit', cycles };
  },
};
