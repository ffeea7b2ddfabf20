import { isKey, type Key } from './keys';

const UNSHIFTED: Readonly<Partial<Record<string, Key>>> = { ' ': 'SPACE', '\n': 'ENTER', '^': 'UP' };

// prettier-ignore
const SHIFTED: Readonly<Partial<Record<string, Key>>> = {
  '!': '1', '"': '2', '#': '3', $: '4', '%': '5', '&': '6', "'": '7', '(': '8', ')': '9',
  '*': ':', '+': ';', '<': ',', '=': '-', '>': '.', '?': '/',
  _: 'UP', '[': 'DOWN', ']': 'RIGHT', '\\': 'CLEAR',
};

/** The keys to hold for a character, if the machine has it. Both cases of a letter are its plain key. */
export function keysForSymbol(character: string): Key[] | undefined {
  const shifted = SHIFTED[character];
  if (shifted) return ['SHIFT', shifted];
  const plain = UNSHIFTED[character] ?? character.replace(/[a-z]/, (letter) => letter.toUpperCase());
  return isKey(plain) ? [plain] : undefined;
}
