import type { Clock } from '../clock';
import type { Tape } from './tape';

export const SAMPLE_RATE = 48_000;

/** Shares of full scale. Together they stay within it. */
const DAC_GAIN = 0.55;
const ONE_BIT_GAIN = 0.35;
const TAPE_GAIN = 0.2;
/** The television's input is coupled through a capacitor: a high-pass at about 15 Hz. */
const DC_DECAY = 0.998;

/** What the analogue selector passes to the television. */
export enum SoundSource {
  Dac,
  Tape,
  Cartridge,
  Nothing,
}

/** What drives the sound line. */
export interface SoundInputs {
  source(): SoundSource;
  /** 0 to 63. */
  dac(): number;
  oneBit(): boolean;
}

/** Turns the sound line into samples, each the mean over its own time. Like a picture, sound is not state. */
export class Speaker {
  private listening = false;
  private level = 0;
  private playsTape = false;
  private readonly ticksPerSample: number;
  private tick = 0;
  private sampleEnd = 0;
  /** The level integrated over the part of this sample that has gone by. */
  private area = 0;
  private lastInput = 0;
  private lastOutput = 0;
  private samples = new Float32Array(4096);
  private count = 0;

  constructor(
    private readonly clock: Clock,
    ticksPerSecond: number,
    private readonly tape: Tape,
    private readonly inputs: SoundInputs,
  ) {
    this.ticksPerSample = ticksPerSecond / SAMPLE_RATE;
  }

  /** No samples are made unless someone is listening. */
  listen(on: boolean): void {
    if (on === this.listening) return;
    this.listening = on;
    this.restart();
  }

  /** Starts afresh from silence at the present moment. */
  restart(): void {
    this.readInputs();
    this.tick = this.clock.ticks;
    this.sampleEnd = this.tick + this.ticksPerSample;
    this.lastInput = this.level;
    this.area = this.lastOutput = this.count = 0;
  }

  inputsChanged(): void {
    if (!this.listening) return;
    this.catchUp();
    this.readInputs();
  }

  /** The samples since the last call. */
  take(): Float32Array {
    if (this.listening) this.catchUp();
    const taken = this.samples.slice(0, this.count);
    this.count = 0;
    return taken;
  }

  private readInputs(): void {
    const { inputs } = this;
    const source = inputs.source();
    const dac = source === SoundSource.Dac ? (DAC_GAIN * inputs.dac()) / 63 : 0;
    this.level = dac + (inputs.oneBit() ? ONE_BIT_GAIN : 0);
    this.playsTape = source === SoundSource.Tape;
  }

  private catchUp(): void {
    const now = this.clock.ticks;
    while (this.sampleEnd <= now) {
      this.integrateTo(this.sampleEnd);
      this.emit(this.area / this.ticksPerSample);
      this.area = 0;
      this.sampleEnd += this.ticksPerSample;
    }
    this.integrateTo(now);
  }

  private integrateTo(tick: number): void {
    const tape = this.playsTape && this.tape.playsHigh(this.tick) ? TAPE_GAIN : 0;
    this.area += (this.level + tape) * (tick - this.tick);
    this.tick = tick;
  }

  private emit(input: number): void {
    if (this.count === this.samples.length) {
      const larger = new Float32Array(2 * this.count);
      larger.set(this.samples);
      this.samples = larger;
    }
    const output = input - this.lastInput + DC_DECAY * this.lastOutput;
    this.lastInput = input;
    // Left to decay for ever it would turn denormal, which is slow.
    this.samples[this.count++] = this.lastOutput = Math.abs(output) < 1e-7 ? 0 : output;
  }
}
