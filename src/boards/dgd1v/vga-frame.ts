import type { Picture } from '../../chips/picture';
import { DOTS_PER_BYTE, lineOffset, VISIBLE_COLUMNS, VISIBLE_LINES } from './vga-timing';

const WIDTH = VISIBLE_COLUMNS * DOTS_PER_BYTE;

/** Two pixels as four dots, to be written as one word. */
const PAIR_DOTS = new Uint32Array(Uint8Array.of(0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 0, 0, 1, 1, 1, 1).buffer);

/** The bytes that the beam fetched for one frame. They become dots only when someone looks. */
export class VgaFrame {
  /** Of a lit pixel: 0xRRGGBB. */
  colour = 0;
  private readonly fetched = new Uint8Array(VISIBLE_COLUMNS * VISIBLE_LINES);
  private dots: Uint32Array | undefined;

  /** Takes in the columns of a line from `first` up to, but not including, `end`. */
  fetch(memory: Uint8Array, line: number, first: number, end: number): void {
    const { fetched } = this;
    const from = lineOffset(line);
    const to = line * VISIBLE_COLUMNS;
    for (let column = first; column < end; column++) fetched[to + column] = memory[from + column];
  }

  /** Takes another frame's bytes, down to a column of a line. */
  copy(other: VgaFrame, line = VISIBLE_LINES, column = 0): void {
    this.fetched.set(other.fetched.subarray(0, line * VISIBLE_COLUMNS + Math.min(column, VISIBLE_COLUMNS)));
  }

  clear(): void {
    this.fetched.fill(0);
  }

  /** VGA blanks everything outside the picture, so there is no border. The next call reuses the pixels. */
  toPicture(): Picture {
    const { fetched } = this;
    const dots = (this.dots ??= new Uint32Array((WIDTH * VISIBLE_LINES) / 4));
    for (let i = 0, at = 0; i < fetched.length; i++, at += 4) {
      const byte = fetched[i];
      dots[at] = PAIR_DOTS[byte >> 6];
      dots[at + 1] = PAIR_DOTS[(byte >> 4) & 3];
      dots[at + 2] = PAIR_DOTS[(byte >> 2) & 3];
      dots[at + 3] = PAIR_DOTS[byte & 3];
    }
    const size = { width: WIDTH, height: VISIBLE_LINES };
    const pixels = new Uint8Array(dots.buffer);
    return { ...size, pixels, palette: [0, this.colour], active: { x: 0, y: 0, ...size }, pixelAspect: 1 };
  }
}
