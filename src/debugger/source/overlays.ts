/** Which of the blocks that were assembled for an address is the one in memory. */
import type { Block, Line } from './block';
import type { Peek } from './likeness';

/** The nearest bytes in which two blocks differ decide, since a small overlay may lie on part of a large one. */
const TELLING_BYTES = 8;
/** How far to look where one block is no more than a part of the other. */
const BYTES_BEYOND = 16;

/** More than one only where memory cannot tell them apart. */
export function likeliestOverlays(lines: readonly Line[], address: number, peek: Peek): Line[] {
  let best = lines.slice(0, 1);
  for (const line of lines.slice(1)) {
    const lead = compare(line.block, best[0].block, address, peek);
    if (lead > 0) best = [line];
    else if (lead === 0) best.push(line);
  }
  return best;
}

/** Above zero where memory has more of `a`. */
function compare(a: Block, b: Block, address: number, peek: Peek): number {
  const [start, end] = [Math.max(a.start, b.start), Math.min(a.end, b.end)];
  let [lead, told] = [0, 0];
  const weigh = (at: number): void => {
    const [inA, inB] = [a.steadyByteAt(at), b.steadyByteAt(at)];
    if (inA === inB || inA < 0 || inB < 0) return;
    const vote = Number(peek(at) === inA) - Number(peek(at) === inB);
    lead += vote;
    told += Math.abs(vote);
  };
  for (let step = 0; told < TELLING_BYTES && (address + step < end || address - step > start); step++) {
    weigh(address + step);
    weigh(address - step - 1);
  }
  return lead || missing(b, start, end, peek) - missing(a, start, end, peek);
}

/** Of a block's bytes on either side of a range. */
function missing(block: Block, start: number, end: number, peek: Peek): number {
  const lacks = (at: number): number =>
    Number(block.steadyByteAt(at) >= 0 && block.steadyByteAt(at) !== peek(at));
  let count = 0;
  for (let step = 0; step < BYTES_BEYOND; step++) count += lacks(end + step) + lacks(start - step - 1);
  return count;
}
