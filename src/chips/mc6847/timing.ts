/** Across a line, in ticks of the 14 MHz crystal from the fall of HS. A pixel is two ticks. */
export enum LineTick {
  HsRises = 64,
  FirstFetch = 184,
  FirstPixel = 254,
  End = 912,
}

/** Down a field, in lines from the rise of FS. FS falls as `BottomBorder` begins. */
export enum FieldLine {
  Active = 38,
  BottomBorder = 230,
  End = 262,
}

/** A slot is the time of one byte in a narrow mode: eight pixels. Slot 0 is the first of the active area. */
export const SLOT_TICKS = 16;
export const SLOT_PIXELS = 8;
export const ACTIVE_SLOTS = 32;

/** Fetches are of consecutive addresses until DA0 has counted this many. */
export const BLOCK_BYTES = 16;

/** The lines of a character cell. */
export const CELL_ROWS = 12;

/** The VDG goes on fetching through the right border, and the SAM counts those fetches too. */
export const NARROW_FETCHES = 42;
export const WIDE_FETCHES = 22;

/** The part of the border that a television shows. */
export const BORDER_SLOTS = 4;
export const BORDER_LINES = 24;

export const ACTIVE_AREA = {
  x: BORDER_SLOTS * SLOT_PIXELS,
  y: BORDER_LINES,
  width: 256,
  height: 192,
} as const;
export const PICTURE_WIDTH = ACTIVE_AREA.width + 2 * ACTIVE_AREA.x;
export const PICTURE_HEIGHT = ACTIVE_AREA.height + 2 * ACTIVE_AREA.y;
export const FIRST_PICTURE_LINE = FieldLine.Active - BORDER_LINES;
