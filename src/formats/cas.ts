/**
 * A CAS file is the bytes on a tape. Each bit is one cycle, low bit first: 1200 Hz for 0 and 2400 Hz for 1.
 * A block is $55, $3C, a type, a length, the data, a checksum and $55, and follows a leader of $55s.
 */
import type { Recording } from '../machine/peripherals/tape';
import { byteSum } from './bytes';

export const LEADER = 0x55;
export const SYNC = 0x3c;
const CYCLE_SECONDS = [1 / 1200, 1 / 2400];
/** The file keeps no pauses, and often only a stub of each leader. A ROM waits half a second for the motor. */
const PAUSE_SECONDS = 0.5;
export const FULL_LEADER = 128;
/** Between blocks that follow on with no pause there are two $55s. */
const SHORTEST_LEADER = 8;

export function isCas(bytes: Uint8Array): boolean {
  const start = leaderEnd(bytes, 0);
  return start > 0 && bytes[start] === SYNC;
}

function leaderEnd(bytes: Uint8Array, start: number): number {
  let at = start;
  while (bytes[at] === LEADER) at++;
  return at;
}

/** Where a block that starts at `sync` ends, if there is one with a good checksum. */
function blockEnd(bytes: Uint8Array, sync: number): number | undefined {
  if (bytes[sync] !== SYNC) return undefined;
  const checksumAt = sync + 3 + bytes[sync + 2];
  return byteSum(bytes.subarray(sync + 1, checksumAt)) === bytes[checksumAt] ? checksumAt + 1 : undefined;
}

/** Puts the pauses and leaders back. Bytes outside standard blocks, for a program's own loader, play as they are. */
export function recordingFromCas(bytes: Uint8Array): Recording {
  const edges: number[] = [];
  let time = 0;
  const play = (byte: number): void => {
    for (let bit = 0; bit < 8; bit++) {
      const cycle = CYCLE_SECONDS[(byte >> bit) & 1];
      edges.push(time, time + cycle / 2);
      time += cycle;
    }
  };
  for (let at = 0, afterBlock = true, afterName = true; at < bytes.length;) {
    const sync = leaderEnd(bytes, at);
    const block = sync > at ? blockEnd(bytes, sync) : undefined;
    if (afterBlock && sync > at && (afterName || sync - at >= SHORTEST_LEADER) && sync < bytes.length) {
      if (at > 0) play(LEADER);
      time += PAUSE_SECONDS;
      for (let count = sync - at; count < FULL_LEADER; count++) play(LEADER);
    }
    const end = block ?? sync + 1;
    bytes.subarray(at, end).forEach(play);
    [at, afterBlock, afterName] = [end, block !== undefined, block !== undefined && bytes[sync + 1] === 0];
  }
  // The last bit ends only with another edge.
  edges.push(time, time + CYCLE_SECONDS[0] / 2);
  return edges;
}

/** A cycle longer than this is a 0. Real machines record at about 1,100 and 2,100 Hz. */
const THRESHOLD_SECONDS = 1 / 1550;
/** A cycle longer than this is a pause. */
const LONGEST_CYCLE_SECONDS = 1 / 300;

/** A recording may be upside down, so both ways are tried, and the one with more good blocks is taken. */
export function casFromRecording(edges: Recording): Uint8Array {
  const [upright, inverted] = [0, 1].map((phase) => decode(edges, phase));
  return inverted.blocks > upright.blocks ? inverted.bytes : upright.bytes;
}

/** Measures the cycle that begins at an edge. */
export function bitOfCycle(edges: Recording, at: number): { bit: string; paused: boolean } {
  const cycle = (edges.at(at + 2) ?? Infinity) - edges[at];
  const paused = cycle > LONGEST_CYCLE_SECONDS;
  // Before a pause only the first half of the last bit can be measured.
  const length = paused ? 2 * (edges[at + 1] - edges[at]) : cycle;
  return { bit: length > THRESHOLD_SECONDS ? '0' : '1', paused };
}

function decode(edges: Recording, phase: number): { bytes: Uint8Array; blocks: number } {
  const stretches: string[] = [''];
  for (let at = phase; at + 1 < edges.length; at += 2) {
    const { bit, paused } = bitOfCycle(edges, at);
    stretches[stretches.length - 1] += bit;
    if (paused) stretches.push('');
  }
  const bytes = Uint8Array.from(stretches.flatMap(alignedBytes));
  let blocks = 0;
  for (let at = 1; at < bytes.length; at++) if (bytes[at - 1] === LEADER && blockEnd(bytes, at)) blocks++;
  return { bytes, blocks };
}

/** $55 then $3C, as they come off the tape. */
export const SYNC_BITS = '1010101000111100';

/** The first sync byte fixes where bytes begin. */
function alignedBytes(bits: string): number[] {
  const bytes: number[] = [];
  for (let at = Math.max(0, bits.indexOf(SYNC_BITS)) % 8; at + 8 <= bits.length; at += 8)
    bytes.push(byteAt(bits, at));
  return bytes;
}

export function byteAt(bits: string, at: number): number {
  let byte = 0;
  for (let bit = 0; bit < 8; bit++) if (bits[at + bit] === '1') byte |= 1 << bit;
  return byte;
}
