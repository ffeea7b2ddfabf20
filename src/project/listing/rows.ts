/**
 * The lines of a listing. Both assemblers give 22 columns to the address and up to eight bytes, and put further
 * bytes on lines of their own. lwasm then names the file or macro and the line:
 *
 *     4000 8E0400           (         main.asm):00008         start   ldx #screen
 *     4000 8E0400           start   ldx #screen
 */
import type { DialectName } from '../../assembler/assembly';

export interface Row {
  /** In the listing. */
  listingLine: number;
  address?: number;
  bytes: number[];
  /** What an EQU or SET gives. */
  value?: number;
  /** For a line of a struct, how far into it. */
  offset?: number;
  /** The end of a file's or macro's name, and the line within it. */
  from?: { name: string; line: number };
  /** The source line, with its tabs expanded. */
  text: string;
  label: string;
  /** In lower case. */
  operation: string;
  operand: string;
  /** From the operand to the end of the line, since a space may not end it. */
  rest: string;
}

const CODE_COLUMNS = 22;
const CODE = /^(?:([0-9A-F]{4})([.s])?| {4}) *((?:[0-9A-F]{2})*) *$/;
const MORE_BYTES = /^ {5,6}((?:[0-9A-F]{2})+)\s*$/;
const LWASM_PLACE = /^(?:\((.*?)\):)?(\d{5,})(?= |$)/;
/** After the line number, most builds of lwasm keep nine columns for a count of cycles. */
const CYCLE_COLUMNS = 9;
const CYCLES = /^ \[[\d+?]+\]/;
const STATEMENT = /^([^\s;*:]*):?(?:\s*([^\s;*]+)\s*([^\s;]*))?/;
const ASSIGNMENTS = ['equ', 'set', '='];

function hexBytes(digits: string): number[] {
  return (digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
}

export function readRows(listing: string): { dialect: DialectName; rows: Row[] } {
  const lines = listing.split('\n');
  const numbered = lines.filter((line) => LWASM_PLACE.test(line.slice(CODE_COLUMNS)));
  const dialect = LWASM_PLACE.test(lines[0].slice(CODE_COLUMNS)) || numbered.length > 2 ? 'lwasm' : 'asm6809';
  const margin = numbered.reduce((least, line) => Math.min(least, indentAfterPlace(line)), CYCLE_COLUMNS);
  const rows: Row[] = [];
  lines.forEach((line, index) => {
    const last = rows.at(-1);
    const more = MORE_BYTES.exec(line);
    if (more && last?.bytes.length) {
      last.bytes.push(...hexBytes(more[1]));
      return;
    }
    const row = readRow(line, dialect, margin);
    if (row) rows.push({ ...row, listingLine: index + 1 });
  });
  return { dialect, rows };
}

function indentAfterPlace(line: string): number {
  const rest = line.slice(CODE_COLUMNS).replace(LWASM_PLACE, '');
  return CYCLES.test(rest) || !rest.trim() ? Infinity : rest.search(/\S/);
}

function readRow(line: string, dialect: DialectName, margin: number): Omit<Row, 'listingLine'> | undefined {
  const code: (string | undefined)[] | null = CODE.exec(line.slice(0, CODE_COLUMNS));
  if (!code) return undefined;
  const [, addressDigits, inStruct, digits = ''] = code;
  let text = line.slice(CODE_COLUMNS);
  let from: Row['from'];
  if (dialect === 'lwasm') {
    const place = LWASM_PLACE.exec(text);
    if (!place) return undefined;
    from = { name: place.at(1)?.trim() ?? '', line: Number(place[2]) };
    text = text.slice(place[0].length + margin);
  }
  // A number in the first column is a line number to lwasm, and a local label to asm6809.
  const unnumbered = dialect === 'lwasm' ? text.replace(/^\d+ /, '') : text;
  const [matched = '', label = '', word = '', operand = ''] = STATEMENT.exec(unnumbered) ?? [];
  const rest = unnumbered.slice(matched.length - operand.length);
  const statement = { from, text, label, operation: word.toLowerCase(), operand, rest };
  const number = (hex?: string): number | undefined => (hex ? parseInt(hex, 16) : undefined);
  if (ASSIGNMENTS.includes(statement.operation))
    return { ...statement, bytes: [], value: number(addressDigits ?? digits) };
  const address = inStruct === 's' ? undefined : number(addressDigits);
  // Wyvern lists a field's offset as it does a constant's value.
  const offset = address === undefined ? number(addressDigits ?? digits) : undefined;
  return { ...statement, address, offset, bytes: address === undefined ? [] : hexBytes(digits) };
}
