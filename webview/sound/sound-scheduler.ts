import type { SoundUpdate } from '../../src/protocol/panel-messages';

/** In seconds. The lead is how far ahead of the listener a chunk is placed: it absorbs their uneven arrival. */
export const LEAD = { least: 0.015, wanted: 0.09, most: 0.25 };
const RAMP_SECONDS = 0.005;
/** The most by which the pitch bends to hold the lead: 9 cents. Clocks differ by far less. */
const MOST_BEND = 0.005;
/** The bend for each second of error in the lead. */
const BEND_GAIN = 0.1;
/** Of each chunk's lead in the running mean, so that jitter is not heard as vibrato. */
const SMOOTHING = 0.02;
/** In seconds. A rest up to this long is part of a rhythm, and keeps its length. A longer one resets the lead. */
const LONGEST_TIMED_REST = 1;

export interface Sound extends Omit<SoundUpdate, 'packed'> {
  samples: Float32Array;
}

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
  place({ samples: chunk, sampleRate, gap }: Sound, now: number): Placement | undefined {
    const { ramp, outputRate } = this;
    const rest = gap === 'lost' ? Infinity : gap / sampleRate;
    if (rest > LONGEST_TIMED_REST) this.broken = true;
    const due = this.end + (this.broken ? 0 : Math.round((rest * outputRate) / this.pace));
    const lead = (due - now) / outputRate;
    if (lead > (this.broken ? LEAD.wanted : LEAD.most)) {
      this.broken = true;
      return undefined;
    }
    const onTime = !this.broken && lead >= LEAD.least;
    const continues = onTime && rest === 0;
    this.meanLead = onTime ? this.meanLead + SMOOTHING * (lead - this.meanLead) : LEAD.wanted;
    if (rest > 0) this.previous = 0;
    const samples = this.resample(chunk, (sampleRate / outputRate) * this.pace);
    if (samples.length === 0) return undefined;

    // What rises out of silence has an attack of its own.
    if (!continues && chunk[0] !== 0) {
      const rise = Math.min(ramp, samples.length);
      for (let index = 0; index < rise; index++) samples[index] *= index / rise;
    }
    const start = onTime ? due : Math.max(this.end + ramp, Math.ceil(now + LEAD.wanted * outputRate));
    this.end = start + samples.length;
    this.broken = false;
    const last = samples[samples.length - 1];
    const tail = Float32Array.from({ length: ramp }, (_, index) => last * (1 - (index + 1) / ramp));
    return { start, samples, tail, continues };
  }

  /** Over 1 while the lead is too long. */
  private get pace(): number {
    return 1 + Math.max(-MOST_BEND, Math.min(MOST_BEND, BEND_GAIN * (this.meanLead - LEAD.wanted)));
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
