export type SourceEncoding = 'utf-8' | 'latin1';

export interface DecodedSource {
  text: string;
  /** How a string's characters become bytes again. */
  encoding: SourceEncoding;
}

/** Halves of surrogate pairs never stand alone in decoded text, so one can carry a byte from an escape. */
const rawByteBase = 0xdc00;

/** By the byte-order mark, or else by the zeros that fill every other byte of ASCII text. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = Array.from(bytes.subarray(0, 4), (byte) => Number(byte === 0)).join('');
  return zeros === '0101' ? 'utf-16le' : zeros === '1010' ? 'utf-16be' : undefined;
}

/** With the line ends as they are in the file. */
export function decodeText(file: Uint8Array): DecodedSource {
  const order = utf16Order(file);
  if (order) return { text: new TextDecoder(order).decode(file), encoding: 'utf-8' };
  const hasMark = file[0] === 0xef && file[1] === 0xbb && file[2] === 0xbf;
  // What follows a Ctrl-Z is the rest of a disk sector, and says nothing of the encoding.
  const controlZ = file.indexOf(0x1a);
  const bytes = file.subarray(hasMark ? 3 : 0, controlZ < 0 ? undefined : controlZ);
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    // Some 8-bit code page. TextDecoder's "latin1" is Windows-1252, which would not give the same bytes back.
    return { text: Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''), encoding: 'latin1' };
  }
}

export interface SourceText extends DecodedSource {
  /**
   * The numbers of the blank lines that an editor shows for CR CR LF. That is CRLF converted twice, so the author
   * wrote none of them.
   */
  spacers: ReadonlySet<number>;
  /** How many have been left out of the text. */
  strayNuls: number;
}

/** A mark that starts a line is from files joined together. */
const LINE_END = /(?:\r\n?|\n)\ufeff?/g;

function spacersIn(text: string): Set<number> {
  const ends = text.includes('\r\r\n') ? [...text.matchAll(LINE_END)] : [];
  return new Set(ends.flatMap(({ index }, before) => (text.startsWith('\r\r\n', index) ? before + 2 : [])));
}

/** A string or a character constant, or else a run of NULs. */
const stringOrNuls = /\bfc[cns][ \t]+([^\s\0]).*?\1|"[^"\r\n]*"|'.'?|(\0+)/gi;

/** lwasm and asm6809 lose the rest of a line after a NUL, which no author means. In a string it is a byte. */
function withoutStrayNuls(text: string): string {
  if (!text.includes('\0')) return text;
  return text.replace(stringOrNuls, (match, _, nuls?: string) => (nuls ? '' : match));
}

export function decodeSourceFile(bytes: Uint8Array): SourceText {
  const { text, encoding } = decodeText(bytes);
  let end = text.includes('\x1a') ? text.indexOf('\x1a') : text.length;
  while (text[end - 1] === '\0') end--;
  const kept = withoutStrayNuls(text.slice(0, end));
  return {
    text: kept.replace(LINE_END, '\n'),
    encoding,
    spacers: spacersIn(kept),
    strayNuls: end - kept.length,
  };
}

/** A source's text, with no byte-order mark or closing Ctrl-Z, and with `\n` ending its lines. */
export function decodeSource(bytes: Uint8Array): string {
  return decodeSourceFile(bytes).text;
}

/** As `decodeSource`, for a file whose lines are never pointed to, and in which a blank one would matter. */
export function decodeScript(bytes: Uint8Array): string {
  const { text, spacers } = decodeSourceFile(bytes);
  return text
    .split('\n')
    .filter((_, index) => !spacers.has(index + 1))
    .join('\n');
}

/** A character that `encodeString` turns into exactly this byte. */
export function rawByte(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : rawByteBase + byte);
}

/** The bytes that a string had in its file. */
export function encodeString(text: string, encoding: SourceEncoding): number[] {
  const bytes: number[] = [];
  for (const character of text) {
    const code = character.charCodeAt(0);
    if (code < 0x80 || encoding === 'latin1' || (code & 0xff00) === rawByteBase) bytes.push(code & 0xff);
    else bytes.push(...new TextEncoder().encode(character));
  }
  return bytes;
}
