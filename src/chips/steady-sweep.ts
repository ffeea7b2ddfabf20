import type { BeamGoal, BeamPosition, Extent, Lookout, Sweep, Tally } from './sweep';

export interface SteadyRaster {
  readonly extent: Extent;
  /** Where the beam is at power-on, and so where its frames are counted. */
  readonly firstLine: number;
  readonly secondsPerFrame: number;
  /** Whole cycles of the beam since power-on. */
  now(): number;
  /** The machine's first tick at which `now` gives this. */
  tickAt(cycles: number): number;
}

/** A beam that no program can retime, so that the clock alone says where it is. */
export class SteadySweep implements Sweep {
  readonly largestExtent: Extent;
  private readonly cyclesPerFrame: number;

  constructor(private readonly raster: SteadyRaster) {
    this.largestExtent = raster.extent;
    this.cyclesPerFrame = raster.extent.lines * raster.extent.cycles;
  }

  extent(): Extent {
    return this.raster.extent;
  }

  position(): BeamPosition {
    const { extent, firstLine } = this.raster;
    const now = this.raster.now();
    return { line: (firstLine + Math.floor(now / extent.cycles)) % extent.lines, cycle: now % extent.cycles };
  }

  secondsPerFrame(): number {
    return this.raster.secondsPerFrame;
  }

  lookOut(goal: BeamGoal): Lookout {
    const { raster } = this;
    const due = raster.now() + this.cyclesTo(goal);
    return { notBefore: raster.tickAt(due), end: () => raster.now() >= due };
  }

  tally(): Tally {
    return { frames: Math.floor(this.raster.now() / this.cyclesPerFrame), line: this.position().line };
  }

  private cyclesTo(goal: BeamGoal): number {
    const { extent, firstLine } = this.raster;
    const from = this.position();
    if (goal === 'line') return extent.cycles - from.cycle;
    const to = goal === 'frame' ? { line: firstLine, cycle: 0 } : goal;
    const ahead = (to.line - from.line) * extent.cycles + to.cycle - from.cycle;
    return ahead > 0 ? ahead : ahead + this.cyclesPerFrame;
  }
}
