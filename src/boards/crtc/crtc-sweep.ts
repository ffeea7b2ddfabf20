import type { CrtcOutput, Mc6845 } from '../../chips/mc6845/mc6845';
import { Register } from '../../chips/mc6845/registers';
import { frameExtent, LARGEST_FRAME } from '../../chips/mc6845/timing';
import type { BeamGoal, BeamPosition, Extent, Lookout, Sweep, Tally } from '../../chips/sweep';
import { type BoardHost, periodsOf, tickAfter } from '../board';
import { lineRateOf, type VideoCircuit } from './video-circuit';

/** In hertz: the rate of a monitor that is left to itself. */
const FREE_FRAME_RATE = 50;
/** In seconds. Empty frames that are any shorter come from registers that have yet to be set. */
const SHORTEST_EMPTY_FRAME = 0.01;

interface Awaited {
  readonly goal: BeamGoal;
  readonly retimed: () => void;
  arrived: boolean;
}

/**
 * Clocks a CRTC from its board's crystal, and keeps track of its beam. Unprogrammed, the chip makes a frame
 * of every character. That is no raster, so lines and frames are then those of a monitor running free.
 */
export class CrtcSweep implements Sweep {
  readonly largestExtent = LARGEST_FRAME;
  /** Periods of the dot clock from power-on to the start of the CRTC's present character. */
  dotsScanned = 0;
  private frames = 0;
  private awaited: Awaited[] = [];

  constructor(
    private readonly crtc: Mc6845,
    private readonly circuit: VideoCircuit,
    private readonly host: BoardHost,
    private readonly catchUp: () => void,
  ) {}

  /** How far the present is past the start of the CRTC's character: less than one, once caught up. */
  dotsAhead(): number {
    return periodsOf(this.circuit.dotClock, this.host) - this.dotsScanned;
  }

  run(characters: number, output: CrtcOutput | undefined): void {
    if (this.awaited.length === 0) this.clock(characters, output);
    else for (let left = characters; left > 0;) left -= this.clockTowardsGoals(left, output);
  }

  /** To be called at a write that may change the length of a character, a line or a frame. */
  retime(): void {
    for (const { retimed } of this.awaited) retimed();
  }

  extent(): Extent | undefined {
    return this.runsFree() ? undefined : frameExtent(this.crtc);
  }

  position(): BeamPosition | undefined {
    this.catchUp();
    return this.runsFree() ? undefined : { line: this.crtc.frameLine, cycle: this.crtc.counters.column };
  }

  secondsPerFrame(): number {
    return this.runsFree() ? 1 / FREE_FRAME_RATE : this.programmedSeconds();
  }

  lookOut(goal: BeamGoal, retimed: () => void): Lookout {
    this.catchUp();
    const { dotClock, dotsPerCharacter } = this.circuit;
    const awaited = { goal, retimed, arrived: false };
    const dots = this.dotsScanned + this.charactersTowards(goal) * dotsPerCharacter;
    this.awaited.push(awaited);
    return {
      notBefore: tickAfter(dots, dotClock, this.host),
      end: () => {
        this.catchUp();
        this.awaited = this.awaited.filter((other) => other !== awaited);
        return awaited.arrived;
      },
    };
  }

  tally(): Tally {
    this.catchUp();
    return { frames: this.frames, line: this.crtc.fieldLine };
  }

  resume({ frames, line }: Tally): void {
    this.frames = frames;
    this.crtc.fieldLine = line;
  }

  private clock(characters: number, output: CrtcOutput | undefined): void {
    const from = this.dotsScanned;
    this.dotsScanned += characters * this.circuit.dotsPerCharacter;
    const frames = this.crtc.run(characters, output);
    if (this.runsFree()) {
      const period = this.freeDots('frame');
      this.frames += Math.floor(this.dotsScanned / period) - Math.floor(from / period);
    } else {
      this.frames += frames;
    }
  }

  /** Runs to where a goal may be met, if that is within the limit, and returns how far it ran. */
  private clockTowardsGoals(limit: number, output: CrtcOutput | undefined): number {
    const { crtc, frames } = this;
    const toLineEnd = this.charactersTowards('line');
    const count = Math.min(limit, ...this.awaited.map(({ goal }) => this.charactersTowards(goal)));
    this.clock(count, output);
    const isMet = (goal: BeamGoal): boolean => {
      if (goal === 'line') return count === toLineEnd;
      if (goal === 'frame') return this.frames > frames;
      return !this.runsFree() && goal.line === crtc.frameLine && goal.cycle === crtc.counters.column;
    };
    for (const each of this.awaited) each.arrived ||= isMet(each.goal);
    return count;
  }

  /** The chip is followed a line at a time, since any line may turn out to be its frame's last. */
  private charactersTowards(goal: BeamGoal): number {
    const { crtc } = this;
    if (this.runsFree()) {
      const period = this.freeDots(goal === 'line' ? 'line' : 'frame');
      return Math.ceil((period - (this.dotsScanned % period)) / this.circuit.dotsPerCharacter);
    }
    const onThisLine = typeof goal === 'object' && goal.line === crtc.frameLine;
    return Math.min(crtc.distanceToLineEnd(), onThisLine ? crtc.distanceTo(goal.cycle) : Infinity);
  }

  private runsFree(): boolean {
    const { registers } = this.crtc;
    const empty =
      registers[Register.HorizontalDisplayed] === 0 || registers[Register.VerticalDisplayed] === 0;
    return empty && this.programmedSeconds() < SHORTEST_EMPTY_FRAME;
  }

  private programmedSeconds(): number {
    const { lines, cycles } = frameExtent(this.crtc);
    return (lines * cycles * this.circuit.dotsPerCharacter) / this.circuit.dotClock;
  }

  private freeDots(unit: 'line' | 'frame'): number {
    const { dotClock, monitor } = this.circuit;
    return Math.round(dotClock / (unit === 'line' ? lineRateOf(monitor) : FREE_FRAME_RATE));
  }
}
