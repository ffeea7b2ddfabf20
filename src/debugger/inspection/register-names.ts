/** How expressions spell the chips' registers: `SAM.V`, `PIA1.PB6`, `tandy1000.ColourSelect`. */
import { InputError } from '../../base/input-error';
import { BOARD_TYPES } from '../../boards/catalogue';
import type { ChipView, NamedBit, RegisterView } from '../../chips/register-view';
import { allChips, type ChipScope } from './chips';

/** Before a register's name, it gets past a program's symbol of the same name. */
export const ESCAPE = 'chip.';

/** One spelling of a register, or of one of its bits. */
export interface NamedRegister {
  /** The parts before and after the dot. */
  prefix: string;
  symbol: string;
  /** Neither a bit nor a second spelling. */
  usual: boolean;
  chip: ChipView;
  register: RegisterView;
  bit?: NamedBit;
  read: () => number;
}

/** `R1` and "Horizontal displayed". A name that does not begin with a datasheet's capitals is kept whole. */
export function splitName({ name }: RegisterView): { name: string; title: string } {
  const parts = /^([A-Z][A-Z\d]*) (.*)$/.exec(name);
  return parts ? { name: parts[1], title: parts[2] } : { name, title: '' };
}

/** "Colour select" is `ColourSelect`, and "A/G" `AG`. */
function identifier(name: string): string {
  return name.replace(/\W+(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function registerSymbol(register: RegisterView): string {
  return identifier(splitName(register).name);
}

function boardSymbol(board: string): string {
  return board.replaceAll('-', '_');
}

/** What may come before the dot, the usual first. A board's name reaches all of its chips. */
export function chipSymbols(chip: ChipView, chips: readonly ChipView[]): string[] {
  if (chip.board === undefined) return [chip.name];
  const board = boardSymbol(chip.board);
  return chip === chips.find(({ kind }) => kind === 'crtc') ? ['CRTC', board] : [board];
}

/** Whether an instruction can write it. */
export function isProgrammable(chip: ChipView, { write, ports }: RegisterView): boolean {
  return chip.kind === 'cpu' || (write !== undefined && ports !== undefined && ports.only !== 'read');
}

/** Every spelling that this machine has. */
export function namedRegisters(scope: ChipScope): NamedRegister[] {
  const chips = allChips(scope);
  return chips.flatMap((chip) => {
    const spellings = spellingsIn(chip);
    return chipSymbols(chip, chips).flatMap((prefix, index) =>
      spellings.map((spelling) => ({ ...spelling, chip, prefix, usual: spelling.usual && index === 0 })),
    );
  });
}

function spellingsIn(chip: ChipView): Omit<NamedRegister, 'chip' | 'prefix'>[] {
  const spellings = chip.registers.flatMap((register) => {
    const { read, alias, namedBits = [] } = register;
    if (!read) return [];
    const whole = { register, read, symbol: registerSymbol(register), usual: true };
    const bits = namedBits.flatMap((bit) =>
      bit.symbol
        ? { register, bit, symbol: identifier(bit.symbol), usual: false, read: () => (read() >> bit.bit) & 1 }
        : [],
    );
    return [whole, ...(alias ? [{ ...whole, symbol: alias, usual: false }] : []), ...bits];
  });
  // A register of one bit has that bit's name, and the VDG has each pin in two rows.
  const first = (symbol: string): unknown =>
    spellings.find((each) => each.symbol === symbol && each.usual) ??
    spellings.find((each) => each.symbol === symbol);
  return spellings.filter((spelling) => spelling === first(spelling.symbol));
}

/** The symbols, with a numbered run given by its ends: `R0–R17 AR`. */
export function listNames(names: readonly NamedRegister[]): string {
  return names
    .map(({ symbol }) => symbol)
    .join(' ')
    .replace(/\b(([A-Za-z]+)\d+)(?: \2\d+)+ (\2\d+)\b/g, '$1–$3');
}

/**
 * Nothing where the text is a symbol of the program, or does not begin with a chip. Throws InputError for a
 * register that the chip lacks, and for a chip that is not fitted.
 */
export function registerNamed(text: string, scope: ChipScope): NamedRegister | undefined {
  const escaped = text.toLowerCase().startsWith(ESCAPE);
  const parts = /^(\w+)\.(\w+)$/.exec(escaped ? text.slice(ESCAPE.length) : text);
  if (!parts || scope.sources.symbol(text)) return undefined;
  const [, prefix, symbol] = parts;
  const same = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();
  const ofChip = namedRegisters(scope).filter((each) => same(each.prefix, prefix));
  const found = ofChip.find((each) => same(each.symbol, symbol));
  if (found) return found;
  if (ofChip.length) {
    const whole = ofChip.filter((each) => each.symbol === registerSymbol(each.register));
    throw new InputError(`${ofChip[0].prefix} has no register ${symbol}; it has ${listNames(whole)}`);
  }
  const board = BOARD_TYPES.find(({ name }) => same(boardSymbol(name), prefix));
  if (!board && !same(prefix, 'CRTC')) return undefined;
  const [wanted, example] = board ? [`the ${board.title}`, board] : ['a board with a CRTC', BOARD_TYPES[0]];
  throw new InputError(
    `${text} needs ${wanted}; fit one with a comment such as "; wyvern: board=${example.name}"`,
  );
}
