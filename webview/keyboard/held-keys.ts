import type { TypingMode } from '../../src/protocol/choices';
import { isKey, type Key } from '../../src/machine/keyboard/keys';
import { keysForSymbol } from '../../src/machine/keyboard/symbols';

/** The parts of a KeyboardEvent that matter here. */
export interface Keystroke {
  code: string;
  key: string;
  shiftKey: boolean;
}

const NAMED: Readonly<Partial<Record<string, Key>>> = {
  ArrowUp: 'UP',
  ArrowDown: 'DOWN',
  ArrowLeft: 'LEFT',
  ArrowRight: 'RIGHT',
  Backspace: 'LEFT',
  Enter: 'ENTER',
  Escape: 'BREAK',
  Home: 'CLEAR',
  ' ': 'SPACE',
};

/** By `code`, which names a place on the keyboard whatever is printed there. Letters and digits need no table. */
const PLACED: Readonly<Partial<Record<string, Key>>> = {
  Minus: ':',
  Equal: '-',
  BracketLeft: '@',
  Semicolon: ';',
  Comma: ',',
  Period: '.',
  Slash: '/',
  Space: 'SPACE',
};

interface Held {
  keys: Key[];
  /** A digit or a sign has SHIFT as the machine's keyboard needs it, whatever the user's needed. */
  decidesShift: boolean;
}

function byPosition(code: string): Held | undefined {
  const name = PLACED[code] ?? /^(?:Key|Digit|Numpad)(.)$/.exec(code)?.[1];
  return name && isKey(name) ? { keys: [name], decidesShift: false } : undefined;
}

function bySymbol(code: string, key: string): Held | undefined {
  // A Cyrillic or Greek layout has no Latin letters but those that are also printed on its keys.
  if (/^(?!\p{Script=Latin})\p{L}$/u.test(key) && code.startsWith('Key')) return byPosition(code);
  const keys = key.length === 1 ? keysForSymbol(key) : undefined;
  return keys && { keys, decidesShift: !/[a-z]/i.test(key) };
}

/** Turns the user's keys into the machine's, by the symbols on them or by where they are. */
export class HeldKeys {
  mode: TypingMode = 'symbol';
  /** By physical key, since its symbol can change between press and release. Oldest first. */
  private readonly held = new Map<string, Held>();
  private shift = false;

  /** False where the machine has no such key. */
  press({ code, key, shiftKey }: Keystroke): boolean {
    this.shift = shiftKey;
    if (this.held.has(code)) return true;
    const named = NAMED[key];
    const other = this.mode === 'symbol' ? bySymbol(code, key) : byPosition(code);
    const held = named ? { keys: [named], decidesShift: false } : other;
    if (held) this.held.set(code, held);
    return held !== undefined;
  }

  /**
   * Two signs can share one of the machine's keys, as - and = do. When the second is struck before the
   * first is let go, that key has to rise in between. True if it did.
   */
  makeWayFor({ code, key }: Keystroke): boolean {
    const wanted = this.mode === 'symbol' && !this.held.has(code) && bySymbol(code, key)?.keys.at(-1);
    const rival = [...this.held].find(([, held]) => held.decidesShift && held.keys.at(-1) === wanted);
    return rival !== undefined && this.held.delete(rival[0]);
  }

  release({ code, shiftKey }: Keystroke): void {
    this.shift = shiftKey;
    this.held.delete(code);
  }

  releaseAll(): void {
    this.shift = false;
    this.held.clear();
  }

  down(): Key[] {
    const held = [...this.held.values()];
    const newest = held.at(-1);
    const shift = newest?.decidesShift ? newest.keys.includes('SHIFT') : this.shift;
    const others = new Set(held.flatMap(({ keys }) => keys).filter((key) => key !== 'SHIFT'));
    return shift ? ['SHIFT', ...others] : [...others];
  }
}
