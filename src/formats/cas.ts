/** A CAS file is the bits on a tape, eight to a byte. */
import { counted } from '../base/counted';
import type { Recording } from '../machine/peripherals/tape';
import { Bits } from './bits';
import { asciiText, joinBytes } from './bytes';
import { recordingFromBits } from './cas-playback';
import { corrupt } from './corrupt';
import type { Tape } from './tape';
import {
  BLOCK,
  goodBlocks,
  hasLeader,
  isFullNameBlock,
  LEADER,
  leaderEnd,
  leadersIn,
  readBlocks,
  SYNC,
} from './tape-blocks';
import { MEAN_CYCLE_SECONDS, readCycles } from './tape-cycles';

const LITTLE_NOISE_BYTES = 64;
const CLEAR_LEADER = String.fromCharCode(LEADER).repeat(16);
/** XRoar's table of pauses and speeds ends a file: the opening mark, entries, its own offset, the closing mark. */
const CUE = { opening: '[CUE', closing: 'CUE]', tailBytes: 8 };

/** Silence at most, then a leader that ends in a sync byte or is cut off. */
export function beginsLikeCas(bytes: Uint8Array): boolean {
  const start = bytes.findIndex((byte) => byte !== 0);
  const end = leaderEnd(new Bits(bytes), 8 * start) / 8;
  return end > start && (end === bytes.length || bytes[end] === SYNC);
}

/** A leader at the start, or a clear one after a little noise that is not a DECB header. */
export function opensWithLeader(bytes: Uint8Array): boolean {
  const opening = asciiText(bytes.subarray(0, LITTLE_NOISE_BYTES + CLEAR_LEADER.length));
  return bytes[0] !== 0 && (beginsLikeCas(bytes) || opening.includes(CLEAR_LEADER));
}

/** Whether anywhere in the file there is a block that chance would not make. */
export function holdsTapeBlocks(bytes: Uint8Array): boolean {
  return goodBlocks(readBlocks(new Bits(bytes))).some(
    (block) => isFullNameBlock(block) || (block.type === BLOCK.end && block.data.length === 0),
  );
}

export function readCas(file: Uint8Array): Tape {
  const bits = new Bits(withoutCue(file));
  const blocks = readBlocks(bits);
  const good = goodBlocks(blocks);
  // With no good block on it, all of a tape may be for a program's own loader.
  const opening = blocks.find((block) => good.length > 0 && (!block.damage || hasLeader(block)))?.leader ?? 0;
  const start = isNoise(bits, opening) ? opening : 0;
  return {
    bits,
    blocks,
    passedOver: describeOpening(opening, start > 0),
    secondsAt: (bit) => bit * MEAN_CYCLE_SECONDS,
    fault: (bit, cause) => corrupt('CAS file', bit >> 3, cause),
    recording: () => recordingFromBits(bits, good, start),
    recordingAfter: ({ end }) => recordingFromBits(bits, good, end),
  };
}

function describeOpening(leader: number, isSkipped: boolean): string[] {
  const [bytes, bits] = [counted(leader >> 3, 'byte'), counted(leader % 8, 'bit')];
  const notes = [];
  if (leader >= 8)
    notes.push(isSkipped ? `skipped ${bytes} before the leader` : `no file holds the first ${bytes}`);
  if (leader % 8) notes.push(`the tape is ${bits} out of step with the file's bytes`);
  return notes;
}

function withoutCue(file: Uint8Array): Uint8Array {
  const markAt = (at: number): string => asciiText(file.subarray(at, at + CUE.opening.length));
  const tail = file.length - CUE.tailBytes;
  if (tail < 0 || markAt(file.length - CUE.closing.length) !== CUE.closing) return file;
  const start = new DataView(file.buffer, file.byteOffset).getUint32(tail);
  return markAt(start) === CUE.opening ? file.subarray(0, start) : file;
}

/** Whether the tape has no leader before `end`. What follows one may be for a program's own loader. */
function isNoise(bits: Bits, end: number): boolean {
  const opensWithStub = end >= 16 && bits.byteAt(0) === LEADER && [LEADER, SYNC].includes(bits.byteAt(8));
  return !opensWithStub && leadersIn(bits, 0, end).every(({ start }) => end - start < 8);
}

export function recordingFromCas(file: Uint8Array): Recording {
  return readCas(file).recording();
}

/** A recording may be upside down, so both ways are tried, and the one with more good blocks is taken. */
export function casFromRecording(edges: Recording): Uint8Array {
  const [upright, inverted] = [0, 1].map((phase) => {
    const { bits, paused } = readCycles(edges, phase);
    const stretches: Uint8Array[] = [];
    for (let start = 0, end = 1; end <= bits.length; end++) {
      if (!paused.bitAt(end - 1) && end < bits.length) continue;
      stretches.push(alignedBytes(bits, start, end));
      start = end;
    }
    return joinBytes(stretches);
  });
  const score = (bytes: Uint8Array): number => goodBlocks(readBlocks(new Bits(bytes))).length;
  return score(inverted) > score(upright) ? inverted : upright;
}

/** The first sync byte fixes where bytes begin. */
function alignedBytes(bits: Bits, start: number, end: number): Uint8Array {
  const sync = bits.findPair(LEADER, SYNC, start, end);
  const first = start + (sync < 0 ? 0 : (sync - start) % 8);
  return bits.bytesAt(first, (end - first) >> 3);
}
