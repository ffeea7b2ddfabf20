/** Between the sound on a tape and the square wave that the machine makes of it. */
import type { Recording } from '../machine/peripherals/tape';
import type { Sound } from './wav';

const SAMPLE_RATE = 44_100;
const LOUDNESS = 0.7;
/** A level held longer than this is a pause, and is written as silence. */
const PAUSE_SECONDS = 0.01;
/** Hiss below this share of the loudest sample makes no edge. */
const HYSTERESIS = 0.04;
/** The input is coupled through a capacitor, which takes out any offset below about this frequency. */
const HIGH_PASS_HZ = 20;

export function recordingFromSound({ samples, sampleRate }: Sound): Recording {
  const decay = Math.exp((-2 * Math.PI * HIGH_PASS_HZ) / sampleRate);
  const threshold = HYSTERESIS * samples.reduce((loudest, sample) => Math.max(loudest, Math.abs(sample)), 0);
  const edges: number[] = [];
  for (let index = 0, before = 0, input = 0; index < samples.length; index++) {
    const level = samples[index] - input + decay * before;
    const crossing = edges.length % 2 ? -threshold : threshold;
    if (edges.length % 2 ? level < crossing : level > crossing) {
      edges.push((index + (crossing - before) / (level - before)) / sampleRate);
    }
    [before, input] = [level, samples[index]];
  }
  return edges;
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
