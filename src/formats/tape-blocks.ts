/**
 * A block is $55, $3C, a type, a length, the data, a checksum and $55, and follows a leader of $55s. Blocks are
 * found bit by bit, as the ROM finds them, because nothing keeps one in step with the bytes of the one before.
 */
import { hex8 } from '../base/hex';
import type { Bits } from './bits';
import { byteSum } from './bytes';

export const LEADER = 0x55;
export const SYNC = 0x3c;
export const FULL_LEADER = 128;
/** Between blocks that follow on with no pause there are two $55s. Noise never makes this many. */
export const SHORTEST_LEADER = 8;
/** Before a leader, a ROM waits this long for the motor. */
export const PAUSE_SECONDS = 0.5;
export const BLOCK = { name: 0x00, data: 0x01, end: 0xff };
export const LONGEST_BLOCK = 255;
/** Offsets in the name block. */
export const NAME_FIELD = { type: 8, gapped: 10, entry: 11, address: 13, end: 15 };
/** The $55 that closes a block, and what a slip of a few bits leaves of another. */
export const TRAILER_BITS = 15;

/** Places are in bits. */
export interface Block {
  type: number;
  data: Uint8Array;
  /** Where the $55s before it begin. */
  leader: number;
  /** Its sync byte. */
  start: number;
  /** After its checksum. */
  end: number;
  damage?: string;
}

export function blockBytes(type: number, data: Iterable<number>): number[] {
  const bytes = [...data];
  const summed = [type, bytes.length, ...bytes];
  return [LEADER, SYNC, ...summed, byteSum(summed), LEADER];
}

/** Leaves out the sync bytes that noise makes by chance. */
export function readBlocks(bits: Bits): Block[] {
  const blocks: Block[] = [];
  for (let at = bits.findPair(LEADER, SYNC, 0), lastGoodEnd = 0; at >= 0;) {
    const block = blockAt(bits, at + 8, lastGoodEnd);
    const followsOn = block.leader - lastGoodEnd <= TRAILER_BITS;
    const isStandard = block.damage
      ? block.type === BLOCK.name && block.data.length === NAME_FIELD.end
      : Object.values(BLOCK).includes(block.type);
    const isReal = followsOn || hasLeader(block) || isStandard;
    if (isReal) blocks.push(block);
    if (isReal && !block.damage) lastGoodEnd = block.end;
    at = bits.findPair(LEADER, SYNC, Math.max(lastGoodEnd, block.start + 8));
  }
  return blocks;
}

/** Reads on from `start` whatever byte is there, and looks back for a leader as far as `earliest`. */
export function blockAt(bits: Bits, start: number, earliest: number): Block {
  const bytes = bits.bytesAt(start + 8, bits.byteAt(start + 16) + 3);
  const end = start + 8 + 8 * bytes.length;
  const [sum, stated] = [byteSum(bytes.subarray(0, -1)), bytes[bytes.length - 1]];
  let damage: string | undefined;
  if (end > bits.length) damage = 'the tape ends inside this block';
  else if (sum !== stated) damage = `the block's checksum is ${hex8(stated)}, but it adds up to ${hex8(sum)}`;
  let leader = start;
  while (leader - 8 >= earliest && bits.byteAt(leader - 8) === LEADER) leader -= 8;
  return { type: bytes[0], data: bytes.subarray(2, -1), leader, start, end, damage };
}

export function goodBlocks(blocks: Block[]): Block[] {
  return blocks.filter(({ damage }) => !damage);
}

export function hasLeader({ leader, start }: Block): boolean {
  return start - leader >= 8 * SHORTEST_LEADER;
}

export function isFullNameBlock({ type, data }: Block): boolean {
  return type === BLOCK.name && data.length >= NAME_FIELD.end;
}

/** Each of the file's blocks has a pause and a leader of its own. */
export function isGapped(header: Block): boolean {
  return isFullNameBlock(header) && header.data[NAME_FIELD.gapped] !== 0;
}

/** After the $55s that begin at `from`. */
export function leaderEnd(bits: Bits, from: number): number {
  let at = from;
  while (at + 8 <= bits.length && bits.byteAt(at) === LEADER) at += 8;
  return at;
}

/** The leaders that begin in a stretch of the tape. */
export function leadersIn(bits: Bits, from: number, to: number): { start: number; end: number }[] {
  const leaders = [];
  for (let start = from; start < to;) {
    const end = leaderEnd(bits, start);
    if (end - start >= 8 * SHORTEST_LEADER) leaders.push({ start, end });
    start = Math.max(end, start + 1);
  }
  return leaders;
}

/** The blocks before which a loader starts the motor, waits for it, and looks for a leader. */
export function blocksAfterPauses(blocks: Block[]): Set<Block> {
  const found = new Set<Block>();
  let gapped = false;
  blocks.forEach((block, index) => {
    if (isFullNameBlock(block) || gapped || (index > 0 && blocks[index - 1].type === BLOCK.name))
      found.add(block);
    if (block.type !== BLOCK.data) gapped = isGapped(block);
  });
  return found;
}
