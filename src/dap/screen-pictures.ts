/** What the screen shows of one display, and why that is blank if it is. */
import type { Display, Picture } from '../chips/picture';
import { plainColour } from '../chips/plain-colour';
import type { Machine } from '../machine/machine';
import type { PictureView } from '../protocol/picture-messages';
import type { FrameMessage } from '../protocol/screen-messages';
import type { Run } from './run';

export type Shown = Pick<FrameMessage, 'picture' | 'scan' | 'blank'>;

const NOT_DRAWN_YET = 'The beam has yet to draw what the board holds now: advance a frame, or show Memory.';

export function runningPicture(display: Display, machine: Machine): Shown {
  return explained({ picture: display.lastFrame() }, display, machine);
}

export function stillPicture(display: Display, machine: Machine): Shown {
  return explained({ picture: display.still() }, display, machine);
}

export function stoppedPicture(display: Display, view: PictureView, run: Run): Shown {
  const { machine } = run.session;
  if (view === 'memory') return stillPicture(display, machine);
  return explained(beamPicture(display, run), display, machine, () =>
    isBlank(display.still()) ? undefined : NOT_DRAWN_YET,
  );
}

function beamPicture({ name }: Display, { explainer, session: { stop } }: Run): Shown {
  if (stop?.kind !== 'frame') return explainer.beamFrame(name);
  if (stop.display === undefined) return { picture: explainer.beamFrame(name).picture };
  // Any other display is part of the way through a frame of its own.
  return stop.display === name ? { picture: explainer.wholeFrame(name) } : explainer.beamFrame(name);
}

/** The pixels are copied first, because the display draws on them again. */
function explained(
  { picture: drawn, scan }: Shown,
  display: Display,
  { boards }: Machine,
  otherwise?: () => string | undefined,
): Shown {
  const picture = { ...drawn, pixels: drawn.pixels.slice() };
  const board = boards.find((each) => each.display === display);
  return {
    picture,
    scan,
    blank: board && isBlank(picture) ? (board.whyBlank() ?? otherwise?.()) : undefined,
  };
}

function isBlank(picture: Picture): boolean {
  return plainColour(picture) !== undefined;
}
