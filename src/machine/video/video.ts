import { Mc6847, type Mc6847State } from '../../chips/mc6847/mc6847';
import { FieldLine, FIRST_PICTURE_LINE, LineTick, PICTURE_HEIGHT } from '../../chips/mc6847/timing';
import type { Mc6883 } from '../../chips/mc6883/mc6883';
import type { Clock } from '../clock';
import type { Raster } from '../models';
import { SamSource } from './sam-source';

/** Edges are reported late, each with the tick at which it fell. */
export interface SyncWiring {
  hs(level: boolean, tick: number): void;
  fs(level: boolean, tick: number): void;
}

export interface VideoState {
  line: number;
  lineStart: number;
  frames: number;
  vdg: Mc6847State;
}

/** In `vdgLines`: the VDG's clock is stopped. */
const PADDING = -1;
/** The beam is caught up at least this often, which bounds the RAM that it can read meanwhile. */
const LINES_BETWEEN_CATCH_UPS = 16;
/** The counter moves up to 48 bytes a line. The margin covers a part line at each end and a late instruction. */
const FETCH_WINDOW_BYTES = 48 * (LINES_BETWEEN_CATCH_UPS + 3);
/** What one line can reach from the start of the counter's 32 bytes. */
const LINE_WINDOW_BYTES = 32 + 48;

/** The beam: the VDG and the SAM's counter, run up to the present only when it matters. */
export class Video {
  readonly vdg: Mc6847;
  /** The last whole frame. */
  readonly finished: Uint8Array;
  framesDrawn = 0;
  /** Falls of FS since power-on. */
  frames = 0;
  /** Lines since FS rose, padding included. */
  line: number;
  /** The entry of `vdgLines` for that line. */
  private vdgLine: number = FieldLine.BottomBorder;
  private lineStart = 0;
  /** Before this tick there is no edge to report. */
  private nextEdge = 0;
  /** For each line of the field, the VDG's own number for it. */
  private readonly vdgLines: number[] = [];
  readonly fsFallLine: number;
  private readonly ramMask: number;
  private windowStart = 0;
  private windowBytes = 0;

  /** The machine is switched on just as FS has fallen, so that frames count whole from there. */
  constructor(
    readonly clock: Clock,
    private readonly sam: Mc6883,
    ram: Uint8Array,
    private readonly raster: Raster,
    private readonly sync: SyncWiring,
  ) {
    for (let line = 0; line < FieldLine.End; line++) {
      const padding = raster.padding.find(({ afterLine }) => afterLine === line)?.lines ?? 0;
      this.vdgLines.push(line, ...new Array<number>(padding).fill(PADDING));
    }
    this.line = this.fsFallLine = this.vdgLines.indexOf(FieldLine.BottomBorder);
    this.ramMask = ram.length - 1;
    this.vdg = new Mc6847(new SamSource(sam, ram));
    this.vdg.startLine(FieldLine.BottomBorder);
    this.finished = new Uint8Array(this.vdg.pixels.length);
  }

  get linesPerFrame(): number {
    return this.vdgLines.length;
  }

  get secondsPerFrame(): number {
    return (this.linesPerFrame * LineTick.End) / this.raster.ticksPerSecond;
  }

  /** Ticks since HS fell. Right only after `followSync`. */
  get lineTick(): number {
    return this.clock.ticks - this.lineStart;
  }

  /** The line, as `line` counts them, on which the active area begins. */
  get firstActiveLine(): number {
    return this.vdgLines.indexOf(FieldLine.Active);
  }

  /** Whether the beam might have read this byte of RAM since it was last caught up. */
  mayFetch(index: number): boolean {
    return ((index - this.windowStart) & this.ramMask) < this.windowBytes;
  }

  /** To be called before a write for which `mayFetch` holds. Most need only whole lines run, which is quicker. */
  beforeWrite(index: number): void {
    this.followSync();
    if (((index - this.windowStart) & this.ramMask) < LINE_WINDOW_BYTES) this.catchUp();
  }

  /** Runs the beam to the start of the present line, which is enough for HS and FS to be right. */
  followSync(): void {
    const now = this.clock.ticks;
    if (now >= this.nextEdge) this.passEdges(now);
  }

  /** Runs the beam to the present. */
  catchUp(): void {
    this.runTo(this.clock.ticks);
  }

  runTo(tick: number): void {
    if (tick >= this.nextEdge) this.passEdges(tick);
    if (this.vdgLine !== PADDING) this.vdg.advance((tick - this.lineStart) | 0);
  }

  /** To be called when the SAM's counter has changed other than by the beam. */
  moveWindow(): void {
    // Rows repeat, so the counter can go back to the start of its 32 bytes.
    this.windowStart = this.sam.counter.address & ~0x1f;
    this.windowBytes = this.line < this.fsFallLine ? FETCH_WINDOW_BYTES : 0;
  }

  /** The tick of the next edge of HS to this level, as the PIA sees it. There may be none while padding. */
  nextHsEdge(level: boolean): number {
    const edge = this.lineStart + (level === this.raster.hsInverted ? 0 : LineTick.HsRises);
    return edge > this.clock.ticks ? edge : edge + LineTick.End;
  }

  /** The tick by which `followSync` must next be called: no later than an edge of FS. */
  nextDeadline(): number {
    const line =
      this.line < this.fsFallLine
        ? Math.min(this.fsFallLine, this.line + LINES_BETWEEN_CATCH_UPS)
        : this.linesPerFrame;
    return this.lineStart + (line - this.line) * LineTick.End;
  }

  save(): VideoState {
    return { line: this.line, lineStart: this.lineStart, frames: this.frames, vdg: this.vdg.save() };
  }

  restore(state: VideoState): void {
    ({ line: this.line, lineStart: this.lineStart, frames: this.frames } = state);
    this.vdgLine = this.vdgLines[this.line];
    this.vdg.restore(state.vdg);
    this.nextEdge = 0;
    this.moveWindow();
  }

  private readonly passEdges = (now: number): void => {
    for (;;) {
      const hsRises = this.lineStart + LineTick.HsRises;
      if (now >= hsRises) this.sync.hs(!this.raster.hsInverted, hsRises);
      if (now < this.lineStart + LineTick.End) {
        this.nextEdge = now < hsRises ? hsRises : this.lineStart + LineTick.End;
        this.moveWindow();
        return;
      }
      if (this.vdgLine !== PADDING) this.vdg.advance(LineTick.End);
      this.startNextLine();
    }
  };

  private readonly startNextLine = (): void => {
    this.lineStart += LineTick.End;
    this.line = this.line + 1 === this.linesPerFrame ? 0 : this.line + 1;
    const vdgLine = (this.vdgLine = this.vdgLines[this.line]);
    if (vdgLine !== PADDING || this.raster.hsWhilePadding)
      this.sync.hs(this.raster.hsInverted, this.lineStart);
    if (vdgLine === PADDING) return;

    this.vdg.startLine(vdgLine);
    this.sam.counter.horizontalSync();
    if (vdgLine === 0) {
      this.sam.fieldSyncRose();
      this.sync.fs(true, this.lineStart);
    } else if (vdgLine === FieldLine.BottomBorder) {
      this.frames++;
      this.sync.fs(false, this.lineStart);
    } else if (vdgLine === FIRST_PICTURE_LINE + PICTURE_HEIGHT && this.vdg.drawing) {
      this.finished.set(this.vdg.pixels);
      this.framesDrawn++;
    }
  };
}
