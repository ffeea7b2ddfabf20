import { createBoards } from '../../src/boards/catalogue';
import type { Picture } from '../../src/chips/picture';

export const [POINTER, DATA, INDEX, MODE, STATUS] = [0xff80, 0xff82, 0xff84, 0xff88, 0xff8a];
export const [MONOCHROME, COLOUR] = [0x29, 0x2d];
/** In dots. */
export const LINE = 882;
export const FRAME = LINE * 370;

const EIGHTY_COLUMNS = [0x61, 0x50, 0x52, 0x0f, 0x19, 6, 0x19, 0x19, 2, 0x0d, 0x2b, 0x0c];

/** A card set for 80×25 with no cursor, at the start of its second field. The host ticks once a dot. */
export function rig(mode: number, spec = 'dtda') {
  const clock = { now: 0 };
  const [board] = createBoards([spec], { ticks: () => clock.now, ticksPerSecond: 16_257_000 });
  const wait = (dots: number) => (clock.now += dots);
  function setRegister(register: number, value: number) {
    board.write(INDEX, register);
    board.write(INDEX + 1, value);
  }
  function store(offset: number, ...bytes: number[]) {
    board.write(POINTER, offset >> 8);
    board.write(POINTER + 1, offset & 0xff);
    bytes.forEach((byte, i) => board.write(DATA + (i & 1), byte));
  }
  EIGHTY_COLUMNS.forEach((value, register) => setRegister(register, value));
  board.write(MODE, mode);
  wait(FRAME);
  return { board, display: board.display, clock, wait, setRegister, store };
}

/** The colours of one character's nine dots on a line, a hex digit each. */
export function dots({ pixels, width, active }: Picture, line: number, column = 0) {
  const at = (active.y + line) * width + active.x + column * 9;
  return Array.from(pixels.subarray(at, at + 9), (colour) => colour.toString(16)).join('');
}
