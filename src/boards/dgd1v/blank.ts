import { hex16 } from '../../base/hex';
import { isEmpty, NOT_THE_VDG, VIDEO_RAM_EMPTY } from '../blank';
import { baseAddress, isSelected, litColour } from './jumpers';
import { isVisible } from './vga-timing';

const LATCH_VALUES = [0, 1, 2, 3];

/** `port` is the latch's address. */
export function whyCardIsBlank(
  { memory, latch, s1, s2 }: { memory: Uint8Array; latch: number; s1: number; s2: number },
  port: number,
): string | undefined {
  if (litColour(s1) === 0) return 'All four S1 jumpers are fitted, so lit pixels are black: take one off.';
  if (!isEmpty(memory)) {
    return memory.some((byte, offset) => byte !== 0 && isVisible(offset))
      ? undefined
      : 'Only RAM that is never shown has been written: use the first 40 bytes of each 64, in rows 0–239.';
  }
  if (isSelected(s2, latch))
    return `${VIDEO_RAM_EMPTY}: write pixels from ${hex16(baseAddress(s2))} up (${NOT_THE_VDG}).`;
  const wanted = LATCH_VALUES.find((value) => isSelected(s2, value));
  return wanted === undefined
    ? `${VIDEO_RAM_EMPTY}, and the card never answers: S2 has a MAP line's LOW fitted without its EN.`
    : `${VIDEO_RAM_EMPTY}, and the card is not mapped in: write ${wanted} to its latch, ${hex16(port)} (${NOT_THE_VDG}).`;
}
