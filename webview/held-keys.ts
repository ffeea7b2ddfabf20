import type { Key } from '../src/machine/keyboard/keys';
import { keysForSymbol } from '../src/machine/keyboard/symbols';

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

interface Held {
  keys: Key[];
  /** A digit or a sign has SHIFT as the machine's keyboard needs it, whatever the user's needed. */
  decidesShift: boolean;
}

/** Turns the user's keys into the machine's by the symbols on them, in any keyboard layout. */
export class HeldKeys {
  /** By physical key, since its symbol can change between press and release. Oldest first. */
  private readonly held = new Map<string, Held>();
  private shift = false;

  /** False where the machine has no such key. */
  press({ code, key, shiftKey }: Keystroke): boolean {
    this.shift = shiftKey;
    if (this.held.has(code)) return true;
    const named = NAMED[key];
    const keys = named ? [named] : key.length === 1 && keysForSymbol(key);
    if (!keys) return false;
    this.held.set(code, { keys, decidesShift: !named && !/[a-z]/i.test(key) });
    return true;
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
