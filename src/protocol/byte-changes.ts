/**
 * What turns one run of bytes into another of the same length, without loss. Before deflation it is:
 *
 *     marks      a bit for each block of eight bytes, set if the block has changed
 *     size       one less than the number of values in those blocks
 *     values     each of them once
 *     blocks     as indexes into the values, with the fewest bits that will do
 *
 * A picture has few colours, so packing leaves deflate, which is the slow part, up to eight times less to do.
 */
import { deflate, inflate } from './compression';

/** Eight indexes of n bits fill n bytes. */
const BLOCK = 8;

/** Undefined if there are none. With no `before`, they are from zeros. */
export function byteChanges(before: Uint8Array | undefined, after: Uint8Array): Uint8Array | undefined {
  const bytes = inWholeBlocks(after);
  const starts = changedBlocks(before ? inWholeBlocks(before) : new Uint8Array(bytes.length), bytes);
  if (starts.length === 0) return undefined;

  const values = valuesIn(bytes, starts);
  const indexes = new Uint8Array(256);
  values.forEach((value, index) => (indexes[value] = index));
  const bits = bitsFor(values.length);
  const marks = marksLength(bytes.length);
  const packed = new Uint8Array(marks + 1 + values.length + starts.length * bits);
  packed.set([values.length - 1, ...values], marks);

  let at = marks + 1 + values.length;
  for (const start of starts) {
    packed[start >> 6] |= markOf(start);
    for (let offset = start, held = 0, heldBits = 0; offset < start + BLOCK; offset++) {
      held = (held << bits) | indexes[bytes[offset]];
      heldBits += bits;
      if (heldBits >= 8) packed[at++] = held >> (heldBits -= 8);
    }
  }
  return deflate(packed);
}

/** `before` is left as it was. */
export function withByteChanges(before: Uint8Array, changes: Uint8Array | undefined): Uint8Array {
  if (!changes) return before;
  const packed = inflate(changes);
  const marks = marksLength(before.length);
  const values = packed.subarray(marks + 1, marks + 2 + packed[marks]);
  const bits = bitsFor(values.length);
  const mask = (1 << bits) - 1;
  const after = before.slice();

  let at = marks + 1 + values.length;
  for (let start = 0; start < after.length; start += BLOCK) {
    if (!(packed[start >> 6] & markOf(start))) continue;
    const end = Math.min(start + BLOCK, after.length);
    for (let offset = start, held = 0, heldBits = 0; offset < end; offset++) {
      if (heldBits < bits) {
        held = (held << 8) | packed[at++];
        heldBits += 8;
      }
      after[offset] = values[(held >> (heldBits -= bits)) & mask];
    }
  }
  return after;
}

function inWholeBlocks(bytes: Uint8Array): Uint8Array {
  if (bytes.length % BLOCK === 0 && bytes.byteOffset % BLOCK === 0) return bytes;
  const padded = new Uint8Array(Math.ceil(bytes.length / BLOCK) * BLOCK);
  padded.set(bytes);
  return padded;
}

/** The offset of each. */
function changedBlocks(before: Uint8Array, after: Uint8Array): number[] {
  const one = new Int32Array(before.buffer, before.byteOffset, before.length / 4);
  const other = new Int32Array(after.buffer, after.byteOffset, after.length / 4);
  const starts = [];
  for (let word = 0; word < other.length; word += 2) {
    if (one[word] !== other[word] || one[word + 1] !== other[word + 1]) starts.push(4 * word);
  }
  return starts;
}

function valuesIn(bytes: Uint8Array, starts: readonly number[]): number[] {
  const found = new Uint8Array(256);
  for (const start of starts) {
    for (let offset = start; offset < start + BLOCK; offset++) found[bytes[offset]] = 1;
  }
  return [...found.keys()].filter((value) => found[value]);
}

function bitsFor(values: number): number {
  return 32 - Math.clz32(values - 1);
}

function marksLength(length: number): number {
  return Math.ceil(length / BLOCK / 8);
}

function markOf(start: number): number {
  return 1 << ((start >> 3) & 7);
}
