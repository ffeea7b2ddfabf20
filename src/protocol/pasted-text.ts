import { keysForSymbol } from '../machine/keyboard/symbols';

/** More than fills a Dragon 32's memory. */
export const LONGEST_PASTE = 32_768;
const MOST_NAMED = 12;

/** What the machine can type of a text, and what to tell the user if that is not all of it. */
export function pastedText(pasted: string): { text: string; warning?: string } {
  const characters = Array.from(pasted.replace(/\r\n?/g, '\n').replace(/[\t\u00a0]/g, ' '));
  const text = characters.filter((character) => keysForSymbol(character)).join('');
  if (text.length > LONGEST_PASTE) {
    return { text: '', warning: `Nothing was typed: paste at most ${LONGEST_PASTE} characters at a time.` };
  }
  const missing = [...new Set(characters.filter((character) => !keysForSymbol(character)))];
  if (missing.length === 0) return { text };
  const named = missing.slice(0, MOST_NAMED).map(visibly).join(' ');
  const more = missing.length > MOST_NAMED ? ` and ${missing.length - MOST_NAMED} more` : '';
  return { text, warning: `Left out, as the machine has no key for them: ${named}${more}` };
}

function visibly(character: string): string {
  if (!/[\p{C}\p{Z}\p{M}]/u.test(character)) return character;
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
