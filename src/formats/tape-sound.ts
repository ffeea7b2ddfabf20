/** Between the sound on a tape and the square wave that the machine makes of it. */
import type { Recording } from '../machine/peripherals/tape';
import type { Channel, Sound } from './wav';

const SAMPLE_RATE = 44_100;
const LOUDNESS = 0.7;
/** A level held longer than this is a pause, and is written as silence. */
const PAUSE_SECONDS = 0.01;
/** Hiss below this share of the loudest sample makes no edge. */
const HYSTERESIS = 0.04;
/** The input is coupled through a capacitor, which takes out any offset below about this frequency. */
const HIGH_PASS_HZ = 20;
/** More edges than this are hiss, and would fill memory. */
const NOISE = { edges: 1_000_000, edgesASecond: 12_000 };
/** How much of a recording is in memory at a time. */
export const PIECE_SAMPLES = 0x8000;

/** What the machine's own input would make of it. Any frequency gets through, and so does any noise. */
export function recordingFromSound(channel: Channel): Recording {
  const { sampleRate } = channel;
  const decay = Math.exp((-2 * Math.PI * HIGH_PASS_HZ) / sampleRate);
  const threshold = HYSTERESIS * loudestSample(channel);
  const edges: number[] = [];
  let [position, before, input, crossing] = [0, 0, 0, threshold];
  for (const samples of piecesOf(channel)) {
    for (let index = 0; index < samples.length; index++, position++) {
      const level = samples[index] - input + decay * before;
      if (crossing < 0 ? level < crossing : level > crossing) {
        edges.push((position + (crossing - before) / (level - before)) / sampleRate);
        crossing = -crossing;
      }
      before = level;
      input = samples[index];
    }
    if (edges.length > NOISE.edges + (NOISE.edgesASecond * position) / sampleRate) return [];
  }
  return edges;
}

function loudestSample(channel: Channel): number {
  let loudest = 0;
  for (const samples of piecesOf(channel))
    for (let index = 0; index < samples.length; index++) {
      const size = Math.abs(samples[index]);
      if (size > loudest) loudest = size;
    }
  return loudest;
}

function* piecesOf(channel: Channel): Generator<Float32Array> {
  for (let start = 0; start < channel.length; start += PIECE_SAMPLES)
    yield channel.read(start, Math.min(start + PIECE_SAMPLES, channel.length));
}

export function soundFromRecording(edges: Recording): Sound {
  const end = (edges.at(-1) ?? 0) + 10 * PAUSE_SECONDS;
  const samples = new Float32Array(Math.ceil(end * SAMPLE_RATE));
  edges.forEach((start, index) => {
    const next = edges.at(index + 1) ?? end;
    const until = next - start > PAUSE_SECONDS ? start + PAUSE_SECONDS / 20 : next;
    samples.fill(
      index % 2 ? -LOUDNESS : LOUDNESS,
      Math.round(start * SAMPLE_RATE),
      Math.round(until * SAMPLE_RATE),
    );
  });
  return { samples, sampleRate: SAMPLE_RATE };
}
