/** Standard 640×480 VGA, counted in byte times: the 16 dots in which one byte is fetched and shown. */
export const DOT_CLOCK = 25_175_000;
export const DOTS_PER_BYTE = 16;

export const VISIBLE_COLUMNS = 40;
export const VISIBLE_LINES = 480;
export const COLUMNS_PER_LINE = 50;
export const LINES_PER_FRAME = 525;
export const COLUMNS_PER_FRAME = COLUMNS_PER_LINE * LINES_PER_FRAME;

export const LINE_RATE = DOT_CLOCK / DOTS_PER_BYTE / COLUMNS_PER_LINE;
export const FRAME_RATE = LINE_RATE / LINES_PER_FRAME;

const BYTES_PER_ROW = 64;

/** Each row of pixels is scanned on two lines. */
export function lineOffset(line: number): number {
  return (line >> 1) * BYTES_PER_ROW;
}

export function isVisible(offset: number): boolean {
  return offset % BYTES_PER_ROW < VISIBLE_COLUMNS && offset < lineOffset(VISIBLE_LINES);
}
