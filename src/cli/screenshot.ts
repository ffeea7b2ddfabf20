import { type Display, VDG_NAME } from '../chips/picture';
import { writePng } from '../formats/png';
import type { Machine } from '../machine/machine';
import { type ArtifactPhase, withArtifacts } from '../machine/video/artifacts';
import type { RunStop } from './run-report';

export interface ScreenshotOptions {
  screenshot?: string;
  still?: boolean;
  border: boolean;
  artifacts?: ArtifactPhase;
}

/** It may run the machine on a little, so it comes after anything else that looks. */
export function takeScreenshot(
  machine: Machine,
  stop: RunStop,
  display: Display,
  options: ScreenshotOptions,
): Uint8Array {
  if (stop.kind === 'frames' && !options.still && display.name === VDG_NAME)
    finishBottomBorder(machine, display);
  // A program that has returned leaves its screen showing, and the beam would go on to draw just that.
  // The first frame to be finished was under way when drawing began.
  const still = options.still === true || stop.kind === 'returned' || display.framesDrawn() < 2;
  const plain = still ? display.still() : display.lastFrame();
  const picture = withArtifacts(plain, display.name === VDG_NAME ? (options.artifacts ?? 'none') : 'none');
  const area = options.border ? { x: 0, y: 0, width: picture.width, height: picture.height } : picture.active;
  return writePng(picture, area);
}

/** FS falls at the end of the active area, with the border below still to draw. */
function finishBottomBorder(machine: Machine, display: Display): void {
  const drawn = display.framesDrawn();
  if (machine.frames === 0) return;
  while (display.framesDrawn() === drawn) machine.step();
}
