/** Plays a CAS file, which keeps no pauses, and often only a stub of each leader. */
import type { Recording } from '../machine/peripherals/tape';
import type { Bits } from './bits';
import {
  BLOCK,
  type Block,
  blocksAfterPauses,
  FULL_LEADER,
  hasLeader,
  leaderEnd,
  PAUSE_SECONDS,
  SHORTEST_LEADER,
  SYNC,
  TRAILER_BITS,
} from './tape-blocks';
import { WaveWriter } from './tape-cycles';

/** Puts the pauses and leaders back. Bits outside standard blocks, for a program's own loader, play as they are. */
export function recordingFromBits(bits: Bits, good: Block[], from: number): Recording {
  const ahead = good.filter(({ start }) => start > from);
  const wave = new WaveWriter();
  let at = from;
  const playUpTo = (end: number): void => {
    for (; at < end; at++) wave.bit(bits.bitAt(at));
  };
  for (const leader of leadersAfterPauses(bits, ahead, from)) {
    playUpTo(leader);
    if (at > from) wave.leader(1);
    wave.time += PAUSE_SECONDS;
    wave.leader(FULL_LEADER - (leaderEnd(bits, at) - at) / 8);
  }
  playUpTo(bits.length);
  // The last bit ends only with another edge.
  wave.bit(0);
  return wave.edges;
}

function leadersAfterPauses(bits: Bits, blocks: Block[], from: number): number[] {
  const paused = blocksAfterPauses(blocks);
  return [...blocks, undefined].flatMap((next, index) => {
    const before = index > 0 ? blocks[index - 1] : undefined;
    const gap = before?.end ?? from;
    const needsPause = next !== undefined && (paused.has(next) || hasLeader(next));
    if (next && next.leader - gap <= TRAILER_BITS) return needsPause || !before ? [next.leader] : [];
    // Something else comes first. Were it noise, a leader made of the last block's $55 would have it read.
    const end = leaderEnd(bits, gap);
    const mayBeStub = !before || before.type === BLOCK.name;
    const stubBytes = next && bits.byteAt(end) !== SYNC ? 2 : 1;
    const hasOwnLeader = end < bits.length && end - gap >= 8 * (mayBeStub ? stubBytes : SHORTEST_LEADER);
    return [...(hasOwnLeader ? [gap] : []), ...(needsPause ? [next.leader] : [])];
  });
}
