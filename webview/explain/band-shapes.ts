/** The bands' strip, in the picture's coordinates. A row of it is a scan line, and time runs along the row. */
import type { Point, Rectangle } from '../../src/chips/picture';
import type { BandBody } from '../../src/protocol/picture-messages';

type Lines = Pick<BandBody, 'from' | 'to'>;

/** As parts of the scan's width. */
const [GAP, WIDTH] = [0.01, 0.16];
/** As a part of the picture's. */
const WIDTH_WITHIN = 0.028;

export function stripBeside({ x, y, width, height }: Rectangle): Rectangle {
  return { x: x + width * (1 + GAP), y, width: width * WIDTH, height };
}

/** Along the right edge of what is on show, where the border is. */
export function stripWithin(shown: Rectangle, { y, height }: Rectangle): Rectangle {
  const width = shown.width * WIDTH_WITHIN;
  return { x: shown.x + shown.width - width, y, width, height };
}

/** The rest of its first line, the whole lines between, and the start of its last. */
export function bandOutline({ from, to }: Lines, strip: Rectangle): string {
  const box = (start: number, end: number, line: number, lines: number): string =>
    end > start && lines > 0
      ? `M${strip.x + start * strip.width} ${strip.y + line}H${strip.x + end * strip.width}v${lines}H${strip.x + start * strip.width}Z`
      : '';
  const [first, last] = [Math.floor(from), Math.floor(to)];
  if (first === last) return box(from - first, to - first, first, 1);
  return box(from - first, 1, first, 1) + box(0, 1, first + 1, last - first - 1) + box(0, to - last, last, 1);
}

/** The time at a point, as a band counts it; undefined outside the strip. */
export function lineAtPoint({ x, y }: Point, strip: Rectangle): number | undefined {
  const [along, line] = [(x - strip.x) / strip.width, Math.floor(y - strip.y)];
  return along >= 0 && along < 1 && line >= 0 && line < strip.height ? line + along : undefined;
}
