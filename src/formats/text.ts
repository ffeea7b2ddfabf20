import { asciiText } from './bytes';

const CONTROL_Z = 0x1a;
/** What fills a ROM. It is no character in UTF-8, and a rare one in any code page. */
const ERASED = 0xff;
const LINE_ENDS = [0x0a, 0x0d];
const SPACING = [0x09, 0x0c, 0x20, ...LINE_ENDS];
/** A source may have a stray control code in a string or a comment. In machine code about one byte in six is one. */
const MOST_CONTROL_CODES = 1 / 50;

/** Whether a file is text in any encoding that sources are saved in. */
export function isText(file: Uint8Array): boolean {
  if ((file[0] === 0xff && file[1] === 0xfe) || (file[0] === 0xfe && file[1] === 0xff)) return true;
  const bytes = withoutPadding(file);
  if (bytes.length === 0) return !file.includes(0);
  if (bytes.includes(0)) return false;
  const controlCodes = bytes.filter(
    (byte) => byte === ERASED || (byte < 0x20 && !SPACING.includes(byte)),
  ).length;
  if (controlCodes > bytes.length * MOST_CONTROL_CODES) return false;
  return bytes.every((byte) => byte < 0x80) || bytes.some((byte) => SPACING.includes(byte));
}

/** Machine code can pass for text once its zeros are gone, so there must also be something like an opcode. */
export function isTextButForNuls(file: Uint8Array): boolean {
  const bytes = file.filter((byte) => byte !== 0);
  return isText(bytes) && /[ \t][a-z]{3}/i.test(asciiText(bytes));
}

/** Ctrl-Z ends a text, and anything may follow. It is also ORCC, so it counts only at the end of a line or the file. */
function withoutPadding(file: Uint8Array): Uint8Array {
  const mark = file.indexOf(CONTROL_Z);
  if (LINE_ENDS.includes(file[mark - 1])) return file.subarray(0, mark);
  const last = file.findLastIndex((byte) => byte !== 0 && byte !== CONTROL_Z && !LINE_ENDS.includes(byte));
  return file.subarray(0, last + 1);
}
