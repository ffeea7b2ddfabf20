/** Control codes but for tab and line feed, and the marks that reorder text. */
const ACTIVE = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;

/** Text that a terminal shows and does not obey. The escapes are JSON's, so JSON keeps its meaning. */
export function printable(text: string): string {
  return text.replace(ACTIVE, (code) => `\\u${code.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
