/**
 * A loader on the machine has less to go on than Wyvern: it times half a cycle against a fixed count, and misses
 * what passes while the motor starts. So good blocks are mended before they are played. Nothing else is touched.
 */
import type { Recording } from '../machine/peripherals/tape';
import { type Block, blocksAfterPauses } from './tape-blocks';
import { CYCLE_SECONDS, type Cycles, MEAN_CYCLE_SECONDS, WaveWriter } from './tape-cycles';

/** A half cycle may be this far from its share of a byte's time. */
const MOST_JITTER = 0.15;
/** What a loader needs between starting the motor and a block, and how much of that must be leader. */
const LEAD_IN_SECONDS = { all: 0.9, leader: 0.15 };

/** The wave from one of its edges on, with times counted from `origin`. `blocks` are the good ones in that part. */
export function mendedRecording(
  cycles: Cycles,
  blocks: Block[],
  firstEdge: number,
  origin: number,
): Recording {
  const edges = cycles.edges.slice();
  const edgeOf = (bit: number): number => cycles.phase + 2 * bit;
  for (const { leader, end } of blocks) {
    for (let bit = leader; bit < end; bit += 8) evenOutByte(cycles, bit, edges);
    // The last half cycle ends only with another edge.
    if (edgeOf(end) === edges.length) edges.push(2 * edges[edges.length - 1] - edges[edges.length - 2]);
  }

  const wave = new WaveWriter();
  let [next, delay] = [firstEdge, -origin];
  const copyUpTo = (end: number): void => {
    for (; next < end; next++) wave.edges.push(edges[next] + delay);
  };
  const paused = blocksAfterPauses(blocks);
  blocks.forEach((block, index) => {
    if (!paused.has(block)) return;
    const since = (time: number): number => edges[edgeOf(block.start)] - time;
    const missing = Math.max(
      LEAD_IN_SECONDS.all - since(index > 0 ? edges[edgeOf(blocks[index - 1].end)] : origin),
      LEAD_IN_SECONDS.leader - since(edges[edgeOf(block.leader)]),
    );
    if (missing <= 0) return;
    copyUpTo(edgeOf(block.start));
    wave.time = edges[next] + delay;
    wave.leader(Math.ceil(missing / (8 * MEAN_CYCLE_SECONDS)));
    delay = wave.time - edges[next];
  });
  copyUpTo(edges.length);
  return wave.edges;
}

/** The byte takes as long as it did, so the tape keeps its speed. */
function evenOutByte({ bits, misshapen, phase }: Cycles, first: number, edges: number[]): void {
  if (misshapen.byteAt(first)) return;
  const start = phase + 2 * first;
  const nominal = (half: number): number => CYCLE_SECONDS[bits.bitAt(first + (half >> 1))] / 2;
  let nominalSeconds = 0;
  for (let half = 0; half < 16; half++) nominalSeconds += nominal(half);
  const slowness = (edges[start + 16] - edges[start]) / nominalSeconds;
  let isEven = true;
  for (let half = 0; half < 16 && isEven; half++) {
    const seconds = edges[start + half + 1] - edges[start + half];
    isEven = Math.abs(seconds / (slowness * nominal(half)) - 1) <= MOST_JITTER;
  }
  if (isEven) return;
  for (let half = 0; half < 15; half++)
    edges[start + half + 1] = edges[start + half] + slowness * nominal(half);
}
