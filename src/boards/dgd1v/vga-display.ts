import type { Display, Picture, Probe, Scan } from '../../chips/picture';
import { SteadySweep } from '../../chips/steady-sweep';
import { type BoardHost, periodsOf, tickAfter } from '../board';
import type { BoardLabel } from '../board-type';
import { VgaFrame } from './vga-frame';
import {
  COLUMNS_PER_FRAME,
  COLUMNS_PER_LINE,
  DOT_CLOCK,
  DOTS_PER_BYTE,
  FRAME_RATE,
  lineOffset,
  LINES_PER_FRAME,
  VISIBLE_COLUMNS,
  VISIBLE_LINES,
} from './vga-timing';

/** What the beam shows. */
export interface VgaSource {
  readonly memory: Uint8Array;
  /** Of a lit pixel: 0xRRGGBB. */
  colour(): number;
}

/** The card's counters run free from power-on, so the time alone says where the beam is: it has no state. */
export class VgaDisplay implements Display {
  readonly name: string;
  readonly title: string;
  readonly sweep: SteadySweep;
  private beamOn = true;
  /** Byte times from power-on that have been drawn or passed over. */
  private scanned = 0;
  private frame = new VgaFrame();
  private finished = new VgaFrame();
  private readonly stillFrame = new VgaFrame();
  private finishedCount = 0;
  private probe?: Probe;

  constructor(
    label: BoardLabel,
    private readonly host: BoardHost,
    private readonly source: VgaSource,
  ) {
    this.name = label.name;
    this.title = label.title;
    this.sweep = new SteadySweep({
      extent: { lines: LINES_PER_FRAME, cycles: COLUMNS_PER_LINE },
      firstLine: 0,
      secondsPerFrame: 1 / FRAME_RATE,
      now: () => this.now(),
      tickAt: (columns) => tickAfter(columns * DOTS_PER_BYTE, DOT_CLOCK, host),
    });
  }

  get drawing(): boolean {
    return this.beamOn;
  }

  set drawing(on: boolean) {
    if (on === this.beamOn) return;
    this.catchUp();
    this.beamOn = on;
    this.abandonFrame();
  }

  /** The line, and the byte time within it, that the beam is about to show. */
  beam(): { line: number; column: number } {
    const { line, cycle } = this.sweep.position();
    return { line, column: cycle };
  }

  /** An edit is replayed as a restore that takes no time, and the frame goes on through it. */
  restored(): void {
    if (this.scanned !== this.now()) this.abandonFrame();
  }

  catchUp(): void {
    if (!this.beamOn) return;
    const now = this.now();
    while (this.scanned < now) {
      const start = this.scanned - (this.scanned % COLUMNS_PER_FRAME);
      const end = Math.min(now - start, COLUMNS_PER_FRAME);
      this.draw(this.scanned - start, end);
      this.scanned = start + end;
    }
  }

  framesDrawn(): number {
    this.catchUp();
    return this.finishedCount;
  }

  lastFrame(): Picture {
    this.catchUp();
    return this.finished.toPicture();
  }

  still(probe?: Probe): Picture {
    const { stillFrame, source } = this;
    for (let line = 0; line < VISIBLE_LINES; line++)
      stillFrame.fetch(source.memory, line, 0, VISIBLE_COLUMNS);
    stillFrame.colour = source.colour();
    if (probe) this.fillIn(probe, 0, VISIBLE_COLUMNS);
    return stillFrame.toPicture();
  }

  frameSoFar(): Picture {
    this.catchUp();
    const { stillFrame } = this;
    const { line, column } = this.beam();
    stillFrame.copy(this.finished);
    if (line < VISIBLE_LINES) stillFrame.copy(this.frame, line, column);
    stillFrame.colour = this.source.colour();
    return stillFrame.toPicture();
  }

  erase(): void {
    this.frame.clear();
    this.finished.clear();
    this.abandonFrame();
  }

  follow(probe: Probe | undefined): void {
    this.probe = probe;
  }

  scan(): Scan {
    const { line, column } = this.beam();
    const area = { x: 0, y: 0, width: COLUMNS_PER_LINE * DOTS_PER_BYTE, height: LINES_PER_FRAME };
    return { area, beam: { x: column * DOTS_PER_BYTE, y: line }, seconds: 1 / FRAME_RATE };
  }

  text(): string[] {
    return [];
  }

  /** Part of the frame in hand has gone by unseen, so drawing starts again with the next. */
  private abandonFrame(): void {
    this.scanned = Math.ceil(this.now() / COLUMNS_PER_FRAME) * COLUMNS_PER_FRAME;
  }

  /** Draws between two positions in one frame, both in byte times from its start. */
  private draw(from: number, to: number): void {
    const visibleEnd = VISIBLE_LINES * COLUMNS_PER_LINE;
    if (from >= visibleEnd) return;
    const end = Math.min(to, visibleEnd);
    for (let line = Math.floor(from / COLUMNS_PER_LINE); line * COLUMNS_PER_LINE < end; line++) {
      const start = line * COLUMNS_PER_LINE;
      const first = Math.max(0, from - start);
      const last = Math.min(VISIBLE_COLUMNS, end - start);
      this.frame.fetch(this.source.memory, line, first, last);
      if (this.probe?.y === line) this.fillIn(this.probe, first, last);
    }
    if (end < visibleEnd) return;
    this.frame.colour = this.source.colour();
    [this.frame, this.finished] = [this.finished, this.frame];
    this.finishedCount++;
  }

  /** Only if the probe is in the columns from `first` up to `end`. A pixel is two dots by two lines. */
  private fillIn(probe: Probe, first: number, end: number): void {
    const column = Math.floor(probe.x / DOTS_PER_BYTE);
    if (column < first || column >= end || probe.y < 0 || probe.y >= VISIBLE_LINES) return;
    const offset = lineOffset(probe.y) + column;
    const bytes = [{ offset, value: this.source.memory[offset], bits: 0x80 >> ((probe.x >> 1) & 7) }];
    probe.source = {
      unit: 'pixel',
      column: probe.x >> 1,
      row: probe.y >> 1,
      bytes,
      cell: { x: column * DOTS_PER_BYTE, y: probe.y & ~1, width: DOTS_PER_BYTE, height: 2 },
      fetchedAt: this.host.ticks(),
    };
  }

  /** In byte times from power-on. */
  private now(): number {
    return Math.floor(periodsOf(DOT_CLOCK, this.host) / DOTS_PER_BYTE);
  }
}
