import type { Remedy } from '../assembly';
import { SourceError } from '../source-error';
import type { Name } from './syntax';

/** Includes the no-break and typographic spaces, which come with code pasted from a web page. */
function isSpace(code: number): boolean {
  return (
    code === 0x20 || (code >= 0x09 && code <= 0x0d) || (code >= 0xa0 && /\s/.test(String.fromCharCode(code)))
  );
}

/** A position in one line. */
export class Scanner {
  constructor(
    readonly text: string,
    public at: number,
    /** Spaces may stand inside an operand; otherwise the first one starts the comment. */
    private readonly spaced: boolean,
  ) {}

  /** The empty string past the end. */
  peek(ahead = 0): string {
    return this.text.charAt(this.at + ahead);
  }

  accept(text: string): boolean {
    if (!this.text.startsWith(text, this.at)) return false;
    this.at += text.length;
    return true;
  }

  expect(text: string): void {
    this.gap();
    if (!this.accept(text)) throw this.expected(`"${text}"`);
  }

  /** Takes what a sticky pattern matches here. */
  take(pattern: RegExp): string | undefined {
    const start = this.at;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  name(pattern: RegExp): Name | undefined {
    const start = this.at;
    const text = this.take(pattern);
    return text ? { start, end: this.at, text } : undefined;
  }

  skipSpace(): void {
    while (this.atSpace()) this.at++;
  }

  /** Skips spaces where an operand may hold them. */
  gap(): void {
    if (this.spaced) this.skipSpace();
  }

  /** Takes `text` and the gaps around it, or nothing. */
  acceptSpaced(text: string): boolean {
    const start = this.at;
    this.gap();
    const found = this.accept(text);
    if (found) this.gap();
    else this.at = start;
    return found;
  }

  atSpace(): boolean {
    return this.at < this.text.length && isSpace(this.text.charCodeAt(this.at));
  }

  /** At the end of the line, a space or a comment. */
  atBreak(): boolean {
    return this.at >= this.text.length || this.atSpace() || this.peek() === ';';
  }

  expected(what: string, remedy?: Remedy): SourceError {
    const start = this.at;
    const found = this.take(/[^\s;]{1,20}/y);
    const hint = !found && this.atSpace() ? '; a space ends the operand' : '';
    return new SourceError(
      `Expected ${what}${found ? `, not "${found}"` : hint}`,
      { start, end: this.at },
      remedy,
    );
  }
}
