/** A PIA sees two address lines, so it repeats every four bytes. These are where each copy begins. */
import { PIA1_END, PIA1_START } from '../mainboard';
import { IO_START } from '../memory';

export const PIA0_BASES = everyFourth(IO_START, PIA1_START - 1);
export const PIA1_BASES = everyFourth(PIA1_START, PIA1_END);

function everyFourth(first: number, last: number): readonly number[] {
  return Array.from({ length: (last + 1 - first) / 4 }, (_, index) => first + 4 * index);
}
