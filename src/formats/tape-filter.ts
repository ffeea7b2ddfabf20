/**
 * Gets a square wave out of a poor recording: takes out clicks, hum and hiss, and follows the loudness. Each
 * filter looks as far ahead as behind, so none moves an edge.
 */
import type { Recording } from '../machine/peripherals/tape';
import { PIECE_SAMPLES } from './tape-sound';
import type { Channel } from './wav';

/** A whole number of cycles of either tone, so that their mean is 0, and a small part of a cycle of hum. */
const HUM_SECONDS = 1 / 600;
/** Most of the shortest half cycle. */
const HISS_SECONDS = 1 / 6000;
const LOUDNESS_SECONDS = 1 / 200;
/** Further than all the filters together can see. */
const OVERLAP_SECONDS = 1 / 100;
/** The wave must pass 0 by this share of its mean size to make an edge. */
const HYSTERESIS = 0.15;
/** Below one step of a 24-bit sample, and above what rounding leaves in silence. */
const SILENCE = 1e-7;
/** A sample is looked at more closely if it is this many times the usual distance from the mean. */
const SUSPECT = 4;
/** The share of samples at either extreme that may be clicks. */
const MOST_CLICKS = 1 / 8;

export function filteredRecording(channel: Channel): Recording {
  const { length, sampleRate } = channel;
  const samplesIn = (seconds: number): number => Math.max(1, Math.round(seconds * sampleRate));
  const overlap = samplesIn(OVERLAP_SECONDS);
  const step = Math.max(PIECE_SAMPLES, overlap);
  const comparator = new Comparator(sampleRate);
  for (let start = 0; start < length; start += step) {
    const [first, end] = [Math.max(0, start - overlap), Math.min(length, start + step)];
    const samples = channel.read(first, Math.min(length, end + overlap));
    removeClicks(samples, samplesIn(HUM_SECONDS));
    const loudness = levelOut(samples, samplesIn(HUM_SECONDS), samplesIn(LOUDNESS_SECONDS));
    const wave = smoothed(samples, samplesIn(HISS_SECONDS));
    comparator.take(wave.subarray(start - first, end - first), loudness.subarray(start - first));
  }
  return comparator.edges;
}

/** Takes out the hum, and clips what is left so that no click outweighs the signal. Returns the loudness. */
function levelOut(samples: Float32Array, humWidth: number, loudnessWidth: number): Float32Array {
  const hum = smoothed(samples, humWidth);
  const sizes = new Float32Array(samples.length);
  for (let at = 0; at < samples.length; at++) {
    samples[at] -= hum[at];
    sizes[at] = Math.abs(samples[at]);
  }
  const loudness = smoothed(sizes, loudnessWidth);
  for (let at = 0; at < samples.length; at++)
    samples[at] = Math.max(-loudness[at], Math.min(loudness[at], samples[at]));
  return loudness;
}

/** An edge counts once the wave is well past 0, but is timed from where it crossed. */
class Comparator {
  readonly edges: number[] = [];
  private position = 0;
  private before = 0;
  private crossedAt = 0;
  /** Which way the next edge goes. */
  private direction = 1;

  constructor(private readonly sampleRate: number) {}

  take(wave: Float32Array, loudness: Float32Array): void {
    let { before, crossedAt, direction } = this;
    for (let at = 0; at < wave.length; at++) {
      const level = direction * wave[at];
      if (level > SILENCE && before <= SILENCE)
        crossedAt = this.position + at - (level - SILENCE) / (level - before);
      before = level;
      if (level > SILENCE + HYSTERESIS * loudness[at]) {
        this.edges.push(Math.max(0, crossedAt) / this.sampleRate);
        direction = -direction;
        before = -level;
      }
    }
    Object.assign(this, { before, crossedAt, direction, position: this.position + wave.length });
  }
}

/** The mean of `width` samples around each, or of those that there are. */
function smoothed(samples: Float32Array, width: number): Float32Array {
  const { length } = samples;
  const means = new Float32Array(length);
  const ahead = Math.min(width >> 1, length);
  let sum = 0;
  for (let at = 0; at < ahead; at++) sum += samples[at];
  for (let at = 0, count = ahead; at < length; at++) {
    const newest = at + ahead;
    if (newest < length) {
      sum += samples[newest];
      count++;
    }
    if (newest >= width) {
      sum -= samples[newest - width];
      count--;
    }
    means[at] = sum / count;
  }
  return means;
}

/** A click is far outside the range of most samples near it. It goes first, as a filter would smear it. */
function removeClicks(samples: Float32Array, width: number): void {
  for (let start = 0; start < samples.length; start += width) {
    const end = Math.min(start + width, samples.length);
    if (!hasSuspect(samples, start, end)) continue;
    const sorted = samples.slice(Math.max(0, start - width), end + width).sort();
    const extreme = Math.floor(MOST_CLICKS * sorted.length);
    const [low, high] = [sorted[extreme], sorted[sorted.length - 1 - extreme]];
    const middle = (low + high) / 2;
    for (let at = start; at < end; at++)
      if (Math.abs(samples[at] - middle) > high - low) samples[at] = middle;
  }
}

function hasSuspect(samples: Float32Array, start: number, end: number): boolean {
  let sum = 0;
  for (let at = start; at < end; at++) sum += samples[at];
  const mean = sum / (end - start);
  let distances = 0;
  let furthest = 0;
  for (let at = start; at < end; at++) {
    const distance = Math.abs(samples[at] - mean);
    distances += distance;
    if (distance > furthest) furthest = distance;
  }
  return furthest * (end - start) > SUSPECT * distances;
}
