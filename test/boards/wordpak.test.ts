import { describe, expect, it } from 'vitest';
import { cellDots, textBoard } from './text-board-rig';

describe.each([
  ['wordpak2', 888 * 240],
  ['wordpak-rs', 896 * 250],
])('%s', (name, displayedDots) => {
  it('writes and reads at the update address, which counts up through 2 KB', () => {
    const { board, index, video, setRegister } = textBoard(name);
    function seek() {
      setRegister(18, 0x0f);
      setRegister(19, 0xff);
      board.write(index, 31);
    }
    seek();
    for (const byte of [0x12, 0x34]) board.write(index + 3, byte);
    expect([video[0x7ff], video[0], board.read(index)]).toEqual([0x12, 0x34, 0x80]);
    seek();
    expect([board.peek(index + 3), board.read(index + 3), board.read(index + 3)]).toEqual([0x12, 0x12, 0x34]);
  });

  it('reports vertical blanking', () => {
    const { board, index, wait } = textBoard(name);
    expect([displayedDots - 1, 1].map((dots) => (wait(dots), board.read(index)))).toEqual([0x80, 0xa0]);
  });
});

it.each([
  [0x00, 0x30, 0x00],
  [0x43, 0x30, 0x00],
  [0xc1, 0x78, 0xff],
  [0xc9, 0x00, 0xff],
])('the II with control %i has %i on its first line and %i on its tenth', (control, first, tenth) => {
  const { board, display, video } = textBoard('wordpak2');
  video[0] = 0x41;
  video[80] = 0xa0;
  board.write(0xff9c, control);
  expect([0, 9].map((line) => cellDots(display.still(), line))).toEqual([first, tenth]);
  board.reset();
  expect(cellDots(display.still(), 0)).toBe(0x30);
});
