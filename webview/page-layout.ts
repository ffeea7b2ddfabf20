/** How the panel's room is shared between the picture and the tools. Nothing that is on show has a say. */

export interface Arrangement {
  pictureHeight: number;
  /** The width of the tools, where they are beside the picture and not under it. */
  toolsWidth?: number;
}

/** All in CSS pixels, as style.css has them. */
const MARGINS = 8;
const HEADER = 22;
const UNDER_PICTURE = 34;
/** The tabs, and every register of a machine with a board. */
const TOOLS_HEIGHT = 238;
const TOOLS_WIDTHS = { oneColumn: 270, twoColumns: 504 };
const ROOM_FOR_TWO_COLUMNS = 1250;
/** The tools give way before the picture is less than 440 wide. */
const LEAST_PICTURE_HEIGHT = 333;
const SHAPE = 3 / 4;
/** The tools go beside the picture only if that makes it this much larger. */
const WORTH_MOVING = 1.15;

/**
 * `tallest` is the most height that the panel has had at this width in this window. VS Code takes some away when it opens
 * the Debug Console or a terminal, and then it is the tools that lose it.
 */
export function arrange(width: number, height: number, tallest: number): Arrangement {
  const room = tallest - HEADER - UNDER_PICTURE;
  const over = Math.min((width - MARGINS) * SHAPE, Math.max(LEAST_PICTURE_HEIGHT, room - TOOLS_HEIGHT));
  const toolsWidth = width < ROOM_FOR_TWO_COLUMNS ? TOOLS_WIDTHS.oneColumn : TOOLS_WIDTHS.twoColumns;
  const beside = Math.min((width - toolsWidth - MARGINS) * SHAPE, room);
  const inSight = (wanted: number): number => Math.floor(Math.max(0, Math.min(wanted, height - HEADER)));
  return beside > over * WORTH_MOVING
    ? { pictureHeight: inSight(beside), toolsWidth }
    : { pictureHeight: inSight(over) };
}
