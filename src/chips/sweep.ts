/** A display's beam as a timekeeper: where it is, and when it comes to a place. None of this needs drawing. */

export interface BeamPosition {
  line: number;
  /** Along the line: the VDG's in slow CPU cycles, a CRTC's in characters, and the DGD-1V's in bytes. */
  cycle: number;
}

/** How many of each there are in a frame, blanking and all. */
export interface Extent {
  lines: number;
  cycles: number;
}

/** The start of the next line, the start of the next frame, or a place. */
export type BeamGoal = 'line' | 'frame' | BeamPosition;

/** Waits for a beam during one run of the machine. */
export interface Lookout {
  /** The beam cannot arrive before this tick, unless it is retimed. */
  readonly notBefore: number;
  /** Stops waiting, and says whether the beam has arrived. */
  end(): boolean;
}

export interface Tally {
  /** Those that have ended since power-on. */
  readonly frames: number;
  /** Of the field. */
  readonly line: number;
}

export interface Sweep {
  /** No register can make a frame larger. */
  readonly largestExtent: Extent;
  /** As the registers are now. This and `position` are undefined while a CRTC makes no raster. */
  extent(): Extent | undefined;
  position(): BeamPosition | undefined;
  secondsPerFrame(): number;
  /** `retimed` is called at a write that may bring the goal nearer. */
  lookOut(goal: BeamGoal, retimed: () => void): Lookout;
  tally(): Tally;
  /** Where the tally does not follow from the machine's state, puts it back after a restore. */
  resume?(tally: Tally): void;
}

export function reaches({ lines, cycles }: Extent, { line, cycle }: BeamPosition): boolean {
  return line < lines && cycle < cycles;
}
