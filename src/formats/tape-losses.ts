/**
 * Blocks are not numbered, so one whose sync byte is damaged would drop out of its file unnoticed, and the rest
 * would load in its place. It shows only in what lies between its neighbours.
 */
import type { Tape } from './tape';
import {
  BLOCK,
  type Block,
  blockAt,
  hasLeader,
  isGapped,
  LEADER,
  leaderEnd,
  leadersIn,
  LONGEST_BLOCK,
  PAUSE_SECONDS,
  SHORTEST_LEADER,
} from './tape-blocks';
import { LONGEST_CYCLE_SECONDS, MEAN_CYCLE_SECONDS } from './tape-cycles';

/** The least that is taken for the remains of a full block, and of the short one that may end a file. */
const REMAINS_BITS = { full: 8 * 128, last: 8 * 5 };

/** Where a block has been lost between two others of the file that `header` names. */
export function lostBlockBetween(tape: Tape, header: Block, before: Block, after: Block): number | undefined {
  const mayBeLast = after.type === BLOCK.end && (before === header || before.data.length === LONGEST_BLOCK);
  const { start, length } = remainsBetween(tape, header, before, after);
  if (length >= (mayBeLast ? REMAINS_BITS.last : REMAINS_BITS.full)) return start;
  return blockWithoutSync(tape, before.end, after.start);
}

/** In a gapped file, a block that drops out with its leader leaves only a long pause, which proves nothing. */
export function doubtsAbout(tape: Tape, file: Block[]): string[] {
  if (!isGapped(file[0])) return [];
  const pauses = file.slice(1).map(({ leader, start }, index) => {
    const seconds = tape.secondsAt(leader) - tape.secondsAt(file[index].end);
    return seconds / MEAN_CYCLE_SECONDS + silentBitTimes(tape, leader, start);
  });
  const usual = pauses.reduce((shortest, pause) => Math.min(shortest, pause));
  const index = pauses.findIndex((pause) => pause - usual >= REMAINS_BITS.full);
  if (index < 0) return [];
  return [`a block may be lost in the long pause ${tape.secondsAt(file[index].end).toFixed(2)} seconds in`];
}

/** What is not leader, from the first leader on. Anything may come before that one, as it does in a pause. */
function remainsBetween(
  tape: Tape,
  header: Block,
  before: Block,
  after: Block,
): { start: number; length: number } {
  // The last block's $55s can run on, across a pause, into the leader.
  const leaders = leadersIn(tape.bits, before.end + 8 * SHORTEST_LEADER, after.start);
  if (leaders.length > 0) {
    const between = leaders.map(({ end }, index) => (leaders.at(index + 1)?.start ?? after.leader) - end);
    const silent = silentBitTimes(tape, leaders[0].start, after.start);
    return { start: leaders[0].end, length: between.reduce((sum, bits) => sum + Math.max(0, bits), silent) };
  }
  if (hasLeader(after)) return { start: after.leader, length: 0 };
  // Where all leaders are stubs, nothing tells a long pause from a dropout.
  const pauseSeconds = hasLeader(header) ? PAUSE_SECONDS : Infinity;
  const expected = before === header || isGapped(header) ? pauseSeconds / MEAN_CYCLE_SECONDS : 0;
  const start = Math.min(leaderEnd(tape.bits, before.end), after.leader);
  const silent = Math.max(0, silentBitTimes(tape, before.end, after.start) - expected);
  return { start, length: after.leader - start + silent };
}

/** A dropout leaves no bits, but takes the time of some. */
function silentBitTimes(tape: Tape, from: number, to: number): number {
  let seconds = 0;
  for (let bit = from; bit < to; bit++) {
    const cycle = tape.secondsAt(bit + 1) - tape.secondsAt(bit);
    if (cycle > LONGEST_CYCLE_SECONDS) seconds += cycle;
  }
  return seconds / MEAN_CYCLE_SECONDS;
}

function blockWithoutSync({ bits }: Tape, from: number, to: number): number | undefined {
  for (let at = from; at < to; at++) {
    if (bits.byteAt(at + 8) !== BLOCK.data) continue;
    const { data, end, damage } = blockAt(bits, at, at);
    const isFramed = bits.byteAt(end) === LEADER || end + 8 === to;
    if (!damage && data.length > 0 && end <= to && isFramed) return at;
  }
  return undefined;
}
