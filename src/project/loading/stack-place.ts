import { ROM_START } from '../../machine/memory';
import { TEXT_SCREEN } from './low-memory';

/** Room for the program's own use of the stack, and an interrupt on top. */
const STACK_BYTES = 0x100;
/** All eight graphics pages end here under a DOS, and lower without one. Programs clear them without declaring them. */
const GRAPHICS_END = 0x3e00;

/**
 * Where the stack can start without running over what is `claimed`: where it is, or else as high as possible, as
 * CLEAR would put it. Sooner than go into the screen pages it goes below them, into BASIC's line buffer.
 */
export function placeStack(s: number, claimed: Uint8Array): number | undefined {
  const isClear = (top: number): boolean => !claimed.subarray(top - STACK_BYTES, top).includes(1);
  const tops: number[] = [];
  for (let top = ROM_START; top >= TEXT_SCREEN + STACK_BYTES; top--)
    if (top === ROM_START || (claimed[top] && !claimed[top - 1])) tops.push(top);
  const aboveScreens = tops.filter((top) => top - STACK_BYTES >= GRAPHICS_END);
  return [s, ...aboveScreens, TEXT_SCREEN, ...tops].find(isClear);
}
