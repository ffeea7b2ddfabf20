/** lwasm's LOG. It is followed by the address of a format as printf's, and then the address of each value. */

export interface LogInstruction {
  /** Of the addresses that follow the opcode. */
  operandBytes: number;
  text: () => string;
}

type Peek = (address: number) => number;

const LONGEST_STRING = 1024;
const WIDEST_FIELD = 200;
const CONVERSION = /%([-+ 0#]*)(\d*)(?:\.(\d*))?(hh|h|l)?([diuxXobcsp%])/g;
const SIZES: Readonly<Partial<Record<string, number>>> = { hh: 1, l: 4 };
const RADIXES: Readonly<Partial<Record<string, number>>> = { x: 16, X: 16, p: 16, o: 8, b: 2 };
const PREFIXES: Readonly<Partial<Record<string, string>>> = { x: '0x', X: '0X', o: '0', b: '0b' };

interface Conversion {
  flags: string;
  width: number;
  precision?: number;
  /** In bytes. */
  size: number;
  letter: string;
}

/** `operands` is the address after the opcode. */
export function readLog(peek: Peek, operands: number): LogInstruction {
  const operand = (index: number): number => numberAt(peek, operands + 2 * index, 2);
  const format = stringAt(peek, operand(0));
  const values = [...format.matchAll(CONVERSION)].filter(([whole]) => !whole.endsWith('%')).length;
  const text = (): string => {
    let index = 0;
    return format.replace(
      CONVERSION,
      (
        _,
        flags: string,
        width: string,
        precision: string | undefined,
        size: string | undefined,
        letter: string,
      ) =>
        letter === '%'
          ? letter
          : convert(peek, operand(++index), {
              flags,
              width: Math.min(Number(width), WIDEST_FIELD),
              precision: precision === undefined ? undefined : Math.min(Number(precision), WIDEST_FIELD),
              size: SIZES[size ?? ''] ?? 2,
              letter,
            }),
    );
  };
  return { operandBytes: 2 * (1 + values), text: () => text().replace(/\r\n?/g, '\n') };
}

function convert(peek: Peek, address: number, { flags, width, precision, size, letter }: Conversion): string {
  const pad = (text: string): string => (flags.includes('-') ? text.padEnd(width) : text.padStart(width));
  if (letter === 's') return pad(stringAt(peek, address).slice(0, precision));
  if (letter === 'c') return pad(String.fromCharCode(peek(address)));

  const range = 0x100 ** size;
  const value = numberAt(peek, address, size);
  const signed = letter === 'd' || letter === 'i';
  const negative = signed && value >= range / 2;
  const sign = negative ? '-' : (['+', ' '].find((flag) => signed && flags.includes(flag)) ?? '');
  const prefix = sign + (flags.includes('#') && value ? (PREFIXES[letter] ?? '') : '');
  const zeroed = flags.includes('0') && !flags.includes('-') ? width - prefix.length : 0;
  const digits = (negative ? range - value : value)
    .toString(RADIXES[letter] ?? 10)
    .padStart(precision ?? zeroed, '0');
  return pad(prefix + (letter === 'X' ? digits.toUpperCase() : digits));
}

function numberAt(peek: Peek, address: number, size: number): number {
  let value = 0;
  for (let offset = 0; offset < size; offset++) value = value * 0x100 + peek(address + offset);
  return value;
}

function stringAt(peek: Peek, address: number): string {
  let text = '';
  while (text.length < LONGEST_STRING && peek(address + text.length) !== 0)
    text += String.fromCharCode(peek(address + text.length));
  return text;
}
