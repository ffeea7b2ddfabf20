import type { Display, Picture } from '../../chips/picture';
import type { BoardHost } from '../board';
import type { BoardLabel } from '../board-type';
import { VgaFrame } from './vga-frame';
import {
  COLUMNS_PER_FRAME,
  COLUMNS_PER_LINE,
  DOT_CLOCK,
  DOTS_PER_BYTE,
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
  private beamOn = true;
  /** Byte times from power-on that have been drawn or passed over. */
  private scanned = 0;
  private frame = new VgaFrame();
  private finished = new VgaFrame();
  private readonly stillFrame = new VgaFrame();
  private finishedCount = 0;

  constructor(
    label: BoardLabel,
    private readonly host: BoardHost,
    private readonly source: VgaSource,
  ) {
    this.name = label.name;
    this.title = label.title;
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
    const position = this.now() % COLUMNS_PER_FRAME;
    return { line: Math.floor(position / COLUMNS_PER_LINE), column: position % COLUMNS_PER_LINE };
  }

  /** Part of the frame in hand has gone by unseen, so drawing starts again with the next. */
  abandonFrame(): void {
    this.scanned = Math.ceil(this.now() / COLUMNS_PER_FRAME) * COLUMNS_PER_FRAME;
  }

  catchUp(): void {
    if (!this.beamOn) return;
    const now = this.now();
    while (this.scanned < now) {
      const start = this.scanned - (this.scanned % COLUMNS_PER_FRAME);
      const end = Math.min(now - start, COLUMNS_PER_FRAME);
      this.scan(this.scanned - start, end);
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

  still(): Picture {
    const { stillFrame, source } = this;
    for (let line = 0; line < VISIBLE_LINES; line++)
      stillFrame.fetch(source.memory, line, 0, VISIBLE_COLUMNS);
    stillFrame.colour = source.colour();
    return stillFrame.toPicture();
  }

  text(): string[] {
    return [];
  }

  /** Draws between two positions in one frame, both in byte times from its start. */
  private scan(from: number, to: number): void {
    const visibleEnd = VISIBLE_LINES * COLUMNS_PER_LINE;
    if (from >= visibleEnd) return;
    const end = Math.min(to, visibleEnd);
    for (let line = Math.floor(from / COLUMNS_PER_LINE); line * COLUMNS_PER_LINE < end; line++) {
      const start = line * COLUMNS_PER_LINE;
      const first = Math.max(0, from - start);
      this.frame.fetch(this.source.memory, line, first, Math.min(VISIBLE_COLUMNS, end - start));
    }
    if (end < visibleEnd) return;
    this.frame.colour = this.source.colour();
    [this.frame, this.finished] = [this.finished, this.frame];
    this.finishedCount++;
  }

  /** In byte times from power-on. */
  private now(): number {
    const { ticksPerSecond } = this.host;
    const ticks = this.host.ticks();
    // Whole seconds are taken out first: ticks times dots would lose precision within a minute.
    const seconds = Math.floor(ticks / ticksPerSecond);
    const dotsThisSecond = Math.floor(((ticks - seconds * ticksPerSecond) * DOT_CLOCK) / ticksPerSecond);
    return Math.floor((seconds * DOT_CLOCK + dotsThisSecond) / DOTS_PER_BYTE);
  }
}
