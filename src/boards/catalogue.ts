/** Every kind of board, and how specifications such as `dtda:io=FF90` become fitted boards. */
import { hex16 } from '../base/hex';
import { InputError } from '../base/input-error';
import type { AddressRange, Board, BoardHost } from './board';
import type { BoardType } from './board-type';
import { DGD1V } from './dgd1v/dgd1v';
import { DRAGON_PLUS } from './dragon-plus/dragon-plus';
import { DTDA } from './dtda/dtda';
import { TANDY_1000 } from './tandy1000/tandy1000';
import { WORDPAK_II, WORDPAK_RS } from './wordpak/wordpak';

export const BOARD_TYPES: readonly BoardType[] = [
  DTDA,
  TANDY_1000,
  DGD1V,
  DRAGON_PLUS,
  WORDPAK_II,
  WORDPAK_RS,
];

export function createBoards(specs: readonly string[], host: BoardHost): Board[] {
  const fitted: Fitted[] = [];
  for (const spec of specs) {
    const [name, options = ''] = splitOnce(spec, ':');
    const type = findType(name);
    const ordinal = fitted.filter((other) => other.type === type).length + 1;
    const label =
      ordinal === 1 ? type : { name: `${type.name}-${ordinal}`, title: `${type.title} ${ordinal}` };
    const added = { spec, type, board: type.create(parseOptions(type, options), host, label) };
    for (const other of fitted) refuseOverlap(other, added);
    fitted.push(added);
  }
  return fitted.map(({ board }) => board);
}

/** Where a board would answer if it were fitted. */
export function placeOfBoard(spec: string): Pick<Board, 'ports' | 'window'> {
  const [{ ports, window }] = createBoards([spec], {
    ticks: () => 0,
    ticksPerSecond: 1,
    remap: () => undefined,
  });
  return { ports, window };
}

/** Throws InputError unless this names a board, with options that it takes. */
export function checkBoard(spec: string): void {
  const [name, options = ''] = splitOnce(spec, ':');
  parseOptions(findType(name), options);
}

interface Fitted {
  spec: string;
  type: BoardType;
  board: Board;
}

function splitOnce(text: string, separator: string): [string, string?] {
  const at = text.indexOf(separator);
  return at < 0 ? [text.trim()] : [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function findType(name: string): BoardType {
  const type = BOARD_TYPES.find((candidate) => candidate.name === name.toLowerCase());
  if (type) return type;
  const known = BOARD_TYPES.map((candidate) => `${candidate.name} (${candidate.title})`).join(', ');
  throw new InputError(`There is no board "${name}". The boards are: ${known}.`);
}

function parseOptions(type: BoardType, text: string): Record<string, unknown> {
  const given = new Map<string, string>();
  for (const setting of text.split(',').filter((part) => part.trim() !== '')) {
    const [written, value = ''] = splitOnce(setting, '=');
    const key = written.toLowerCase();
    if (!Object.hasOwn(type.options, key)) {
      const known = Object.keys(type.options).join(', ') || 'none';
      throw new InputError(`Board ${type.name} has no option "${written}". Its options are: ${known}.`);
    }
    if (given.has(key)) throw new InputError(`Board ${type.name} is given ${key} twice. Keep one.`);
    given.set(key, value);
  }
  const settings = Object.entries(type.options).map(([key, option]): [string, unknown] => {
    const written = given.get(key) ?? option.default;
    const value = option.parse(written);
    if (value !== undefined) return [key, value];
    throw new InputError(`Board ${type.name} cannot take "${key}=${written}". Use ${option.valid}.`);
  });
  return Object.fromEntries(settings);
}

function refuseOverlap(one: Fitted, other: Fitted): void {
  const refuse = (option: string, mine?: AddressRange, theirs?: AddressRange): void => {
    if (!mine || !theirs) return;
    const first = Math.max(mine.first, theirs.first);
    const last = Math.min(mine.last, theirs.last);
    if (first > last) return;
    const movable = option in one.type.options || option in other.type.options;
    throw new InputError(
      `Boards "${one.spec}" and "${other.spec}" overlap at ${hex16(first)}–${hex16(last)}. ` +
        (movable ? `Move one with ${option}=, or fit only one.` : 'Fit only one.'),
    );
  };
  refuse('io', one.board.ports, other.board.ports);
  refuse('base', one.board.window, other.board.window);
}
