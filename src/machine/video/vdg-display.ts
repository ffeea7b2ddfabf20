import { glyphCharacter } from '../../chips/mc6847/font';
import { Mc6847 } from '../../chips/mc6847/mc6847';
import { Colour, Data, PALETTE, Pin } from '../../chips/mc6847/modes';
import { ACTIVE_AREA, FieldLine, LineTick, PICTURE_HEIGHT, PICTURE_WIDTH } from '../../chips/mc6847/timing';
import { Mc6883, SLOW_CYCLE_TICKS } from '../../chips/mc6883/mc6883';
import { type Display, type Picture, type Probe, type Scan, VDG_NAME } from '../../chips/picture';
import { SteadySweep } from '../../chips/steady-sweep';
import { SamSource } from './sam-source';
import { probeObserver } from './vdg-probe';
import type { Video } from './video';

const TICKS_PER_PIXEL = 2;
const TEXT_COLUMNS = 32;
const TEXT_ROWS = 16;
/** By the low four bits of a semigraphics-4 byte. */
const QUADRANTS = ' ▗▖▄▝▐▞▟▘▚▌▙▀▜▛█';

export class VdgDisplay implements Display {
  readonly name = VDG_NAME;
  readonly title = 'VDG';
  readonly sweep: SteadySweep;

  constructor(
    private readonly video: Video,
    private readonly sam: Mc6883,
    private readonly ram: Uint8Array,
  ) {
    this.sweep = new SteadySweep({
      extent: { lines: video.linesPerFrame, cycles: LineTick.End / SLOW_CYCLE_TICKS },
      firstLine: video.fsFallLine,
      secondsPerFrame: video.secondsPerFrame,
      now: () => Math.floor(video.clock.ticks / SLOW_CYCLE_TICKS),
      tickAt: (cycles) => cycles * SLOW_CYCLE_TICKS,
    });
  }

  get drawing(): boolean {
    return this.video.vdg.drawing;
  }

  set drawing(drawing: boolean) {
    this.video.vdg.drawing = drawing;
  }

  framesDrawn(): number {
    return this.video.framesDrawn;
  }

  /** Once FS has fallen, the frame being drawn is whole but for its bottom border, which is the last one's. */
  lastFrame(): Picture {
    const { vdg, finished } = this.video;
    return pictureOf(vdg.line >= FieldLine.BottomBorder ? vdg.pixels : finished);
  }

  /** Runs a spare SAM and VDG through one field. */
  still(probe?: Probe): Picture {
    const sam = new Mc6883(this.sam.mode7);
    sam.restore(this.sam.save());
    sam.fieldSyncRose();
    const vdg = new Mc6847(new SamSource(sam, this.ram));
    vdg.observer = probe && probeObserver(probe, vdg, sam, () => this.video.clock.ticks);
    vdg.setPins(this.video.vdg.pins);
    for (let line = 0; line < FieldLine.End; line++) {
      vdg.startLine(line);
      sam.counter.horizontalSync();
      vdg.advance(LineTick.End);
    }
    return pictureOf(vdg.pixels);
  }

  frameSoFar(): Picture {
    return pictureOf(this.video.vdg.pixels);
  }

  erase(): void {
    for (const pixels of [this.video.vdg.pixels, this.video.finished]) pixels.fill(Colour.Black);
  }

  follow(probe: Probe | undefined): void {
    const { vdg, clock } = this.video;
    vdg.observer = probe && probeObserver(probe, vdg, this.sam, () => clock.ticks);
  }

  /** Its corner is where FS rises and HS falls, as for `Machine.beam`. */
  scan(): Scan {
    const { video } = this;
    // A write to the SAM acts as its cycle starts, so a watcher must not bring the beam up to the cycle's end.
    const ahead = video.line * LineTick.End + video.lineTick;
    const area = {
      x: ACTIVE_AREA.x - LineTick.FirstPixel / TICKS_PER_PIXEL,
      y: ACTIVE_AREA.y - video.firstActiveLine,
      width: LineTick.End / TICKS_PER_PIXEL,
      height: video.linesPerFrame,
    };
    const beam = {
      x: area.x + Math.floor((ahead % LineTick.End) / TICKS_PER_PIXEL),
      y: area.y + (Math.floor(ahead / LineTick.End) % area.height),
    };
    return { area, beam, seconds: video.secondsPerFrame };
  }

  text(): string[] {
    if (this.video.vdg.pins & Pin.Graphics) return [];
    const cell = (index: number): string => {
      const byte = this.ram[(this.sam.videoBase + index) % this.ram.length];
      return byte & Data.Semigraphics ? QUADRANTS[byte & 15] : glyphCharacter(byte);
    };
    return Array.from({ length: TEXT_ROWS }, (_, row) =>
      Array.from({ length: TEXT_COLUMNS }, (_, column) => cell(row * TEXT_COLUMNS + column)).join(''),
    );
  }
}

function pictureOf(pixels: Uint8Array): Picture {
  return {
    width: PICTURE_WIDTH,
    height: PICTURE_HEIGHT,
    pixels,
    palette: PALETTE,
    active: ACTIVE_AREA,
    pixelAspect: 1,
  };
}
