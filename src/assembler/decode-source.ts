export type SourceEncoding = 'utf-8' | 'latin1';

export interface DecodedSource {
  text: string;
  /** How a string's characters become bytes again. */
  encoding: SourceEncoding;
}

/** Halves of surrogate pairs never stand alone in decoded text, so one can carry a byte from an escape. */
const rawByteBase = 0xdc00;

function decode(bytes: Uint8Array): DecodedSource {
  if (bytes[0] === 0xff && bytes[1] === 0xfe)
    return { text: new TextDecoder('utf-16le').decode(bytes), encoding: 'utf-8' };
  if (bytes[0] === 0xfe && bytes[1] === 0xff)
    return { text: new TextDecoder('utf-16be').decode(bytes), encoding: 'utf-8' };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    // Some 8-bit code page. TextDecoder's "latin1" is Windows-1252, which would not give the same bytes back.
    return { text: Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''), encoding: 'latin1' };
  }
}

export function decodeSourceFile(bytes: Uint8Array): DecodedSource {
  const { text, encoding } = decode(bytes);
  const controlZ = text.indexOf('\x1a');
  return { text: (controlZ < 0 ? text : text.slice(0, controlZ)).replace(/\r\n?/g, '\n'), encoding };
}

/** A source's text, with no byte-order mark or closing Ctrl-Z, and with `\n` ending its lines. */
export function decodeSource(bytes: Uint8Array): string {
  return decodeSourceFile(bytes).text;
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
