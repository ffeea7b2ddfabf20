import type { Clock } from '../clock';

/** A square wave: the times in seconds at which it changes, rising first. */
export type Recording = readonly number[];

export interface TapeState {
  /** Ticks for which the motor has run, up to `motorSince` if it is running. */
  travelled: number;
  /** The tick at which the motor started, or -1. */
  motorSince: number;
  recordedEdges: number;
}

/** A cassette recorder that plays one tape and records on another, whenever its motor runs. */
export class Tape {
  recordedEdges = 0;
  private travelled = 0;
  private motorSince = -1;
  /** Entries past `recordedEdges` are left from a future that was undone. */
  private readonly recorded: number[] = [];
  /** Where in `playing` the last look fell. */
  private cursor = 0;

  constructor(
    private readonly clock: Clock,
    private readonly ticksPerSecond: number,
    private readonly playing: Recording = [],
  ) {}

  get running(): boolean {
    return this.motorSince >= 0;
  }

  get recording(): Recording {
    return this.recorded.slice(0, this.recordedEdges);
  }

  /** Gives a new recorder what another had recorded, before it is restored to that one's state. */
  loadRecording(edges: Recording): void {
    edges.forEach((edge, index) => (this.recorded[index] = edge));
  }

  /** `signal` is whether the DAC is in the top half of its range. */
  drive(motor: boolean, signal: boolean): void {
    const now = this.clock.ticks;
    if (motor !== this.running) {
      this.travelled = this.travelAt(now);
      this.motorSince = motor ? now : -1;
    }
    if (motor && signal !== (this.recordedEdges % 2 === 1)) {
      this.recorded[this.recordedEdges++] = this.travelAt(now) / this.ticksPerSecond;
    }
  }

  /** Whether the wave is high at a tick since the motor last started or stopped. */
  playsHigh(tick: number): boolean {
    if (!this.running) return false;
    const { playing } = this;
    const seconds = this.travelAt(tick) / this.ticksPerSecond;
    while (this.cursor > 0 && playing[this.cursor - 1] > seconds) this.cursor--;
    while (this.cursor < playing.length && playing[this.cursor] <= seconds) this.cursor++;
    return this.cursor % 2 === 1;
  }

  save(): TapeState {
    return { travelled: this.travelled, motorSince: this.motorSince, recordedEdges: this.recordedEdges };
  }

  restore(state: TapeState): void {
    ({ travelled: this.travelled, motorSince: this.motorSince, recordedEdges: this.recordedEdges } = state);
  }

  private travelAt(tick: number): number {
    return this.travelled + (this.running ? tick - this.motorSince : 0);
  }
}
