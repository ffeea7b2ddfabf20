/** In seconds. The lead is how far ahead of the listener a chunk is placed: it absorbs their uneven arrival. */
export const LEAD = { least: 0.015, wanted: 0.09, most: 0.25 };
const RAMP_SECONDS = 0.005;
/** The most by which the pitch bends to hold the lead: 9 cents. Clocks differ by far less. */
const MOST_BEND = 0.005;
/** The bend for each second of error in the lead. */
const BEND_GAIN = 0.1;
/** Of each chunk's lead in the running mean, so that jitter is not heard as vibrato. */
const SMOOTHING = 0.02;

/** Times and samples are in frames of the output's clock. */
export interface Placement {
  start: number;
  samples: Float32Array<ArrayBuffer>;
  /** Follows the samples down to silence, unless the next placement continues them. */
  tail: Float32Array<ArrayBuffer>;
  /** It starts where the last one's samples end, and that one's tail is to be cancelled. */
  continues: boolean;
}

/**
 * Lays chunks of sound end to end on the output's clock. Whatever ends the stream (a stop, mute, a late
 * chunk) needs no action in time, because a ramp to silence is always already scheduled.
 */
export class SoundScheduler {
  private readonly ramp: number;
  private end = -Infinity;
  private broken = true;
  private meanLead = LEAD.wanted;
  /** The last sample of the last chunk, and how far past it the next output falls. */
  private previous = 0;
  private phase = 0;

  constructor(private readonly outputRate: number) {
    this.ramp = Math.round(RAMP_SECONDS * outputRate);
  }

  /** Undefined for a chunk that is dropped to bring the delay back down. */
  place(chunk: Float32Array, sampleRate: number, now: number): Placement | undefined {
    const lead = (this.end - now) / this.outputRate;
    if (lead > (this.broken ? LEAD.wanted : LEAD.most)) {
      this.broken = true;
      return undefined;
    }
    const continues = !this.broken && lead >= LEAD.least;
    this.meanLead = continues ? this.meanLead + SMOOTHING * (lead - this.meanLead) : LEAD.wanted;
    const bend = Math.max(-MOST_BEND, Math.min(MOST_BEND, BEND_GAIN * (this.meanLead - LEAD.wanted)));
    const samples = this.resample(chunk, (sampleRate / this.outputRate) * (1 + bend));
    if (samples.length === 0) return undefined;

    const { ramp } = this;
    if (!continues) {
      const rise = Math.min(ramp, samples.length);
      for (let index = 0; index < rise; index++) samples[index] *= index / rise;
    }
    const start = continues
      ? this.end
      : Math.max(this.end + ramp, Math.ceil(now + LEAD.wanted * this.outputRate));
    this.end = start + samples.length;
    this.broken = false;
    const last = samples[samples.length - 1];
    const tail = Float32Array.from({ length: ramp }, (_, index) => last * (1 - (index + 1) / ramp));
    return { start, samples, tail, continues };
  }

  /** Linear, and seamless from one chunk to the next. */
  private resample(chunk: Float32Array, step: number): Float32Array<ArrayBuffer> {
    const samples = new Float32Array(Math.max(0, Math.ceil((chunk.length - this.phase) / step)));
    for (let index = 0; index < samples.length; index++) {
      const position = this.phase + index * step;
      const whole = Math.min(Math.floor(position), chunk.length - 1);
      const before = whole > 0 ? chunk[whole - 1] : this.previous;
      samples[index] = before + (chunk[whole] - before) * (position - whole);
    }
    this.phase = Math.max(0, this.phase + samples.length * step - chunk.length);
    this.previous = chunk.at(-1) ?? this.previous;
    return samples;
  }
}
