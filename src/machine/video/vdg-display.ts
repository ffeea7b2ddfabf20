import { glyphCharacter } from '../../chips/mc6847/font';
import { Mc6847 } from '../../chips/mc6847/mc6847';
import { Data, PALETTE, Pin } from '../../chips/mc6847/modes';
import { ACTIVE_AREA, FieldLine, LineTick, PICTURE_HEIGHT, PICTURE_WIDTH } from '../../chips/mc6847/timing';
import { Mc6883 } from '../../chips/mc6883/mc6883';
import type { Display, Picture } from '../../chips/picture';
import { SamSource } from './sam-source';
import type { Video } from './video';

const TEXT_COLUMNS = 32;
const TEXT_ROWS = 16;
/** By the low four bits of a semigraphics-4 byte. */
const QUADRANTS = ' ▗▖▄▝▐▞▟▘▚▌▙▀▜▛█';

export class VdgDisplay implements Display {
  readonly name = 'vdg';
  readonly title = 'VDG';

  constructor(
    private readonly video: Video,
    private readonly sam: Mc6883,
    private readonly ram: Uint8Array,
  ) {}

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
  still(): Picture {
    const sam = new Mc6883(this.sam.mode7);
    sam.restore(this.sam.save());
    sam.fieldSyncRose();
    const vdg = new Mc6847(new SamSource(sam, this.ram));
    vdg.setPins(this.video.vdg.pins);
    for (let line = 0; line < FieldLine.End; line++) {
      vdg.startLine(line);
      sam.counter.horizontalSync();
      vdg.advance(LineTick.End);
    }
    return pictureOf(vdg.pixels);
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
