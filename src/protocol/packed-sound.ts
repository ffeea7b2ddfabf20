/**
 * The machine's sound is a series of steps, each of which then decays. So a sample is given as its distance from
 * where the last would have decayed to, which between steps is nothing, and those distances are deflated.
 * Each is measured from what the page will have, so errors do not add up.
 */
import { deflate, inflate } from './compression';

/** No sample is out by more than half of this: 84 dB below full scale, where the DAC's own step is 41. */
export const QUANTUM = 2 ** -13;
/** The speaker's, for each sample. Any other would only cost bytes. */
const DECAY = 0.998;

/** Whether it would all be rounded to nothing. */
export function isSilent(samples: Float32Array): boolean {
  for (const sample of samples) if (Math.abs(sample) >= QUANTUM / 2) return false;
  return true;
}

/** Samples are from -1 to 1. Each packing stands alone, so any can be dropped. */
export function packSound(samples: Float32Array): Uint8Array {
  const steps = new Int16Array(samples.length);
  for (let index = 0, level = 0; index < samples.length; index++) {
    level *= DECAY;
    steps[index] = Math.round((samples[index] - level) / QUANTUM);
    level += steps[index] * QUANTUM;
  }
  return deflate(new Uint8Array(steps.buffer));
}

export function unpackSound(packed: Uint8Array): Float32Array {
  let level = 0;
  const steps = new Int16Array(inflate(packed).slice().buffer);
  return Float32Array.from(steps, (step) => (level = level * DECAY + step * QUANTUM));
}
