/** The bits on a tape, from either kind of file. */
import { bitOfCycle, LEADER, recordingFromCas } from './cas';
import { corrupt } from './corrupt';
import { countGoodBlocks, type TapeBits } from './tape-files';
import { recordingFromSound } from './tape-sound';
import { readWavData } from './wav';

const BITS_OF_BYTE = Array.from({ length: 0x100 }, (_, byte) =>
  Array.from({ length: 8 }, (_, bit) => (byte >> bit) & 1).join(''),
);

/** Some tapes open with a little noise before the leader. */
const MOST_NOISE_BYTES = 64;
const CLEAR_LEADER_BYTES = 16;

/** A leader, whether or not anything follows it. */
export function beginsLikeCas(bytes: Uint8Array): boolean {
  const leader = String.fromCharCode(LEADER);
  const opening = String.fromCharCode(...bytes.subarray(0, MOST_NOISE_BYTES + CLEAR_LEADER_BYTES));
  return /^U+(<|$)/.test(opening) || (bytes[0] !== 0 && opening.includes(leader.repeat(CLEAR_LEADER_BYTES)));
}

export function bitsOfCas(bytes: Uint8Array): TapeBits {
  return {
    bits: Array.from(bytes, (byte) => BITS_OF_BYTE[byte]).join(''),
    fault: (bit, cause) => corrupt('CAS file', bit >> 3, cause),
    recordingFrom: (bit) => recordingFromCas(bytes.subarray(bit >> 3)),
  };
}

/** A recording may be upside down, so both ways are tried. */
export function bitsOfWav(bytes: Uint8Array): TapeBits {
  const { sound, dataOffset, frameBytes } = readWavData(bytes);
  const edges = recordingFromSound(sound);
  const [upright, inverted] = [0, 1].map((phase): TapeBits => {
    const secondsAt = (bit: number): number =>
      edges.at(phase + 2 * bit) ?? sound.samples.length / sound.sampleRate;
    const cycles = Math.max(0, (edges.length - phase) >> 1);
    return {
      bits: Array.from({ length: cycles }, (_, bit) => bitOfCycle(edges, phase + 2 * bit).bit).join(''),
      fault(bit, cause) {
        const offset = dataOffset + frameBytes * Math.floor(secondsAt(bit) * sound.sampleRate);
        return corrupt('WAV file', offset, `${secondsAt(bit).toFixed(2)} seconds in, ${cause}`);
      },
      recordingFrom: (bit) => edges.slice(phase + 2 * bit).map((time) => time - secondsAt(bit)),
    };
  });
  return countGoodBlocks(inverted) > countGoodBlocks(upright) ? inverted : upright;
}
