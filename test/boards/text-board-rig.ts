import { createBoards } from '../../src/boards/catalogue';

/** Each board's index port, dot clock, and R0–R11 for 80 columns. */
export const BOARDS = {
  dtda: [0xff84, 16_257_000, [0x61, 80, 0x52, 0x0f, 0x19, 6, 25, 25, 2, 13, 0x2b, 12]],
  'dragon-plus': [0xffe0, 14_218_000, [0x71, 80, 0x5d, 0x37, 0x19, 30, 24, 25, 0xa2, 10, 0x20, 10]],
  wordpak2: [0xff98, 14_318_180, [0x6e, 80, 0x56, 0x18, 0x1a, 0, 24, 25, 0x78, 9, 0x20, 9]],
  'wordpak-rs': [0xff76, 14_318_180, [0x6f, 80, 0x57, 0x3c, 0x1c, 10, 25, 26, 0x78, 9, 0x20, 9]],
};

/** A board set for 80 columns with no cursor, at the start of its second field. The host ticks once a dot. */
export function textBoard(name) {
  const [index, ticksPerSecond, table] = BOARDS[name];
  const host = { now: 0, remaps: 0, ticksPerSecond, ticks: () => host.now, remap: () => host.remaps++ };
  const [board] = createBoards([name], host);
  const wait = (dots) => (host.now += dots);
  function setRegister(register, value) {
    board.write(index, register);
    board.write(index + 1, value);
  }
  table.forEach((value, register) => setRegister(register, value));
  const frame = (table[0] + 1) * (name === 'dtda' ? 9 : 8) * ((table[4] + 1) * (table[9] + 1) + table[5]);
  wait(frame);
  const row = (word) =>
    board.inspect()[0].registers.find((view) => view.name.startsWith(`${word} `) || view.name === word);
  return {
    board,
    display: board.display,
    video: board.memories[0].bytes,
    index,
    host,
    frame,
    wait,
    setRegister,
    row,
  };
}

/** One character's eight dots on a line, as a byte. */
export function cellDots({ pixels, width, active }, line, column = 0) {
  const at = (active.y + line) * width + active.x + column * 8;
  return parseInt(pixels.subarray(at, at + 8).join(''), 2);
}
