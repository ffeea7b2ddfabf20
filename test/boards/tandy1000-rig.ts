import { createBoards } from '../../src/boards/catalogue';
import type { Picture } from '../../src/chips/picture';

export const [MODE, COLOUR, STATUS, CLEAR_PEN, SET_PEN, PAGES] = [
  0xffa8, 0xffa9, 0xffaa, 0xffab, 0xffac, 0xffaf,
];
/** In dots. */
export const LINE = 912;
export const FRAME = LINE * 262;

const TEXT_40 = [0x38, 0x28, 0x2c, 8, 0x1f, 6, 0x19, 0x1c, 2, 7, 0x26, 7];
const TEXT_80 = [0x71, 0x50, 0x58, 0x10, ...TEXT_40.slice(4)];
const TWO_BANKS = [...TEXT_40.slice(0, 4), 0x7f, 6, 0x64, 0x70, 2, 1];
const FOUR_BANKS = [...TEXT_80.slice(0, 4), 0x3f, 6, 0x32, 0x38, 2, 3];

export const MODES = {
  '40×25 text': { crtc: TEXT_40, mode: 0x28, control: 0, pages: 0 },
  '80×25 text': { crtc: TEXT_80, mode: 0x29, control: 0, pages: 0 },
  '160×200, 16 colours': { crtc: TWO_BANKS, mode: 0x2a, control: 0x10, pages: 0x40 },
  '320×200, 4 colours': { crtc: TWO_BANKS, mode: 0x2a, control: 0, pages: 0x40 },
  '640×200, 2 colours': { crtc: TWO_BANKS, mode: 0x1e, control: 0, pages: 0x40 },
  '320×200, 16 colours': { crtc: FOUR_BANKS, mode: 0x2b, control: 0x10, pages: 0xc0 },
  '640×200, 4 colours': { crtc: FOUR_BANKS, mode: 0x3b, control: 0x08, pages: 0xc0 },
};

/** A board with a plain palette and no cursor, at the start of its second field. The host ticks once a dot. */
export function rig(name: string, options = '') {
  const { crtc, mode, control, pages } = MODES[name];
  const clock = { now: 0 };
  const host = { ticks: () => clock.now, ticksPerSecond: 14_318_180, remap: () => undefined };
  const [board] = createBoards([`tandy1000:${options}`], host);
  const wait = (dots: number) => (clock.now += dots);
  function setCrtc(register: number, value: number) {
    board.write(0xffa4, register);
    board.write(0xffa5, value);
  }
  function setArray(index: number, value: number) {
    board.write(0xffaa, index);
    board.write(0xffae, value);
    board.write(0xffaa, 0);
  }
  function store(offset: number, ...bytes: number[]) {
    board.write(0xffa0, offset >> 8);
    board.write(0xffa1, offset & 0xff);
    bytes.forEach((byte, i) => board.write(0xffa2 + (i & 1), byte));
  }
  crtc.forEach((value, register) => setCrtc(register, value));
  for (let entry = 0; entry < 16; entry++) setArray(0x10 + entry, entry);
  setArray(1, 0x0f);
  setArray(3, control);
  board.write(PAGES, pages);
  board.write(MODE, mode);
  wait(FRAME);
  const { display } = board;
  const shown = (line = 0, x = 0) => dots(display.still(), line, x);
  return { board, display, clock, wait, setCrtc, setArray, store, shown };
}

/** The colours of 16 dots, a hex digit each. */
export function dots({ pixels, width, active }: Picture, line: number, x = 0) {
  const at = (active.y + line) * width + active.x + x;
  return Array.from(pixels.subarray(at, at + 16), (colour) => colour.toString(16)).join('');
}
