/** Which pass through a line, under new code, is the one that the old run was at. Times are in frames. */

/** How far from its old frame a line is looked for. */
export const REACH_FRAMES = 100;
/** Passes that are closer than this are the rounds of one loop. */
const LONGEST_ROUND = 0.25;

/** A pass, as it can be known again. */
export interface Pass {
  time: number;
  /** How many came before it in its frame. */
  inFrame: number;
  /** Absent if the loop had been going round since before the passes were counted. */
  loop?: {
    began: number;
    /** From 0. */
    round: number;
    /** There was no other lately, so the line is not one that comes round frame after frame. */
    alone: boolean;
  };
}

function startsLoop(times: readonly number[], index: number): boolean {
  return index === 0 || times[index] - times[index - 1] >= LONGEST_ROUND;
}

function firstRound(times: readonly number[], index: number): number {
  while (!startsLoop(times, index)) index--;
  return index;
}

function inSameFrame(times: readonly number[], time: number): number[] {
  return [...times.keys()].filter((index) => Math.floor(times[index]) === Math.floor(time));
}

function nearest(times: readonly number[], indexes: number[], time: number): number | undefined {
  const distance = (index: number): number => Math.abs(times[index] - time);
  return indexes.length ? indexes.reduce((a, b) => (distance(b) < distance(a) ? b : a)) : undefined;
}

/** The last of `times`, which has all the passes since `from`. */
export function lastPass(times: readonly number[], from: number): Pass {
  const last = times.length - 1;
  const first = firstRound(times, last);
  const seenToBegin = first > 0 || times[0] - from >= LONGEST_ROUND;
  return {
    time: times[last],
    inFrame: inSameFrame(times, times[last]).length - 1,
    loop: seenToBegin ? { began: times[first], round: last - first, alone: first === 0 } : undefined,
  };
}

/** The same round of the loop that began at most nearly the same time. */
function sameRound({ loop }: Pass, times: readonly number[]): number | undefined {
  if (!loop) return undefined;
  const starts = [...times.keys()].filter((index) => startsLoop(times, index));
  const first = nearest(times, starts, loop.began);
  if (first === undefined) return undefined;
  const index = first + loop.round;
  return index < times.length && firstRound(times, index) === first ? index : undefined;
}

/**
 * The same in number in the same frame. A loop that runs across the end of a frame, then or now, is counted
 * from its own start. With `cutShort`, the run ended before that frame did, and no other frame will stand in
 * for a line that comes round regularly.
 */
export function samePass(pass: Pass, times: readonly number[], cutShort: boolean): number | undefined {
  const frame = Math.floor(pass.time);
  const own = inSameFrame(times, frame);
  const inFrame = own.at(pass.inFrame);
  const round = cutShort && !pass.loop?.alone ? undefined : sameRound(pass, times);
  if (own.length === 0) return round;
  if (round === undefined || Math.abs(Math.floor(times[round]) - frame) > 1) return inFrame;
  if (inFrame === undefined) return round;
  const crosses = Math.min(pass.loop?.began ?? frame, times[firstRound(times, inFrame)]) < frame;
  return crosses ? round : inFrame;
}

/** For when there is no same pass: as far through the nearest frame that has any. */
export function nearestPass(pass: Pass, times: readonly number[]): number | undefined {
  const near = inSameFrame(times, pass.time).at(0) ?? nearest(times, [...times.keys()], pass.time);
  if (near === undefined) return undefined;
  const indexes = inSameFrame(times, times[near]);
  return indexes[Math.min(pass.inFrame, indexes.length - 1)];
}
