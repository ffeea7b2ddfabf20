/** Finds the tape in a WAV file: on which channel, which way up, and whether it needs filtering. */
import type { Recording } from '../machine/peripherals/tape';
import { corrupt } from './corrupt';
import type { Tape } from './tape';
import { type Block, goodBlocks, LEADER, leadersIn, readBlocks } from './tape-blocks';
import { type Cycles, readCycles } from './tape-cycles';
import { wholeFiles } from './tape-files';
import { filteredRecording } from './tape-filter';
import { mendedRecording } from './tape-mending';
import { recordingFromSound } from './tape-sound';
import { type Channel, readWav, type WavFile } from './wav';

const MOST_CHANNELS = 8;
/** With its leaders and pause, no file is shorter. */
const SHORTEST_FILE_SECONDS = 1.8;
/** Where there are no standard blocks, a reading is better only with this many times as much leader. */
const CLEARLY_MORE = 1.25;
/** A leader byte that is one bit early or late. */
const SLIPPED_LEADER = LEADER << 1;

/** The plainest reading comes first, and another replaces it only by finding more. */
export function readWavTape(bytes: Uint8Array): Tape {
  const wav = readWav(bytes);
  const [first, ...others] = channelChoices(wav.channelCount);
  let best = readChannel(wav, first);
  for (const choice of others) {
    if (isFlawless(best)) break;
    best = better(best, readChannel(wav, choice));
  }
  return best;
}

interface ChannelChoice {
  numbers: number[];
  notes: string[];
}

function channelChoices(count: number): ChannelChoice[] {
  const singles = Array.from({ length: Math.min(count, MOST_CHANNELS) }, (_, number) => ({
    numbers: [number],
    notes: number === 0 ? [] : [count === 2 ? 'took the right channel' : `took channel ${number + 1}`],
  }));
  return count === 2 ? [...singles, { numbers: [0, 1], notes: ['mixed the two channels'] }] : singles;
}

function readChannel(wav: WavFile, { numbers, notes }: ChannelChoice): Tape {
  const channel = wav.channel(numbers);
  const read = (edges: Recording, passedOver: string[]): Tape =>
    better(
      tapeOf(wav, channel, readCycles(edges, 0), passedOver),
      tapeOf(wav, channel, readCycles(edges, 1), passedOver),
    );
  const plain = read(recordingFromSound(channel), notes);
  if (isFlawless(plain) && !hasRoomForFile(plain)) return plain;
  return better(plain, read(filteredRecording(channel), [...notes, 'filtered out noise']));
}

function tapeOf(wav: WavFile, channel: Channel, cycles: Cycles, notes: string[]): Tape {
  const { edges, phase, bits } = cycles;
  const blocks = readBlocks(bits).map((block) =>
    !block.damage && hasSlipped(cycles, block)
      ? { ...block, damage: 'the block has lost or gained bits' }
      : block,
  );
  const good = goodBlocks(blocks);
  const duration = channel.length / channel.sampleRate;
  const secondsAt = (bit: number): number => (bit < bits.length ? edges[phase + 2 * bit] : duration);
  return {
    bits,
    blocks,
    passedOver: [...wav.passedOver, ...notes],
    secondsAt,
    fault: (bit, cause) =>
      corrupt('WAV file', wav.offsetAt(secondsAt(bit)), `${secondsAt(bit).toFixed(2)} seconds in, ${cause}`),
    recording: () => mendedRecording(cycles, good, 0, 0),
    recordingAfter({ end }) {
      const ahead = good.filter(({ start }) => start > end);
      return mendedRecording(cycles, ahead, phase + 2 * end, edges.at(phase + 2 * end) ?? duration);
    },
  };
}

/** One damaged block in 256 has the right checksum by chance, but has a dropout in it or its closing $55 out of place. */
function hasSlipped({ bits, misshapen, paused }: Cycles, { start, end }: Block): boolean {
  const closing = bits.byteAt(end);
  const telling = closing === LEADER ? paused : misshapen;
  // The last cycle may run into a pause.
  for (let bit = start; bit < end - 1; bit++) if (telling.bitAt(bit)) return true;
  return closing === SLIPPED_LEADER;
}

/** Every block is good, and is part of a whole file. */
function isFlawless(tape: Tape): boolean {
  const inFiles = wholeFiles(tape).reduce((sum, { blocks }) => sum + blocks, 0);
  return inFiles > 0 && inFiles === tape.blocks.length;
}

/** Whether a file too faint or noisy to be seen at all could lie between the blocks. */
function hasRoomForFile(tape: Tape): boolean {
  const starts = [...tape.blocks.map(({ leader }) => leader), tape.bits.length];
  const ends = tape.blocks.map(({ end }) => tape.secondsAt(end));
  return [0, ...ends].some((end, index) => tape.secondsAt(starts[index]) - end > SHORTEST_FILE_SECONDS);
}

/** Two channels may hold different programs, so no whole file is given up. */
function better(best: Tape, other: Tape): Tape {
  const [bestFiles, otherFiles] = [best, other].map((tape) => wholeFiles(tape).map(({ name }) => name));
  if (!bestFiles.every((name) => otherFiles.includes(name))) return best;
  const [bestCount, otherCount] = [best, other].map(({ blocks }) => goodBlocks(blocks).length);
  const gain = otherFiles.length - bestFiles.length || otherCount - bestCount;
  if (gain !== 0 || bestCount > 0) return gain > 0 ? other : best;
  return leaderBits(other) > CLEARLY_MORE * leaderBits(best) ? other : best;
}

function leaderBits({ bits }: Tape): number {
  return leadersIn(bits, 0, bits.length).reduce((sum, { start, end }) => sum + end - start, 0);
}
