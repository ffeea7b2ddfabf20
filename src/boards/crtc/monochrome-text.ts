import type { Mc6845 } from '../../chips/mc6845/mc6845';
import { Register } from '../../chips/mc6845/registers';
import type { Variant } from '../../chips/mc6845/variants';
import { CP437 } from '../fonts/cp437';
import { glyphRow8x8 } from '../fonts/font-8x8';
import { dotWriter, writeEightDots } from './dots';
import type { DotSource, Monitor, VideoCircuit } from './video-circuit';

export const VIDEO_RAM_SIZE = 0x800;

const CELL_WIDTH = 8;
const WIDTH = 80 * CELL_WIDTH;
const INVERSE = 0x80;
const [BLACK, WHITE] = [0, 1];

/** Made at the first paint, because many boards are made only to ask where they would answer. */
let sharedGlyphDots: Uint8Array | undefined;

/** The character ROM, by raster and then by code: eight lines of glyph, eight blank, inverse from $80 up. */
function characterRom(): Uint8Array {
  return new Uint8Array(16 * 256).map((_, index) => {
    const code = index & 0xff;
    const raster = index >> 8;
    return (raster < 8 ? glyphRow8x8(code & ~INVERSE, raster) : 0) ^ (code & INVERSE ? 0xff : 0);
  });
}

/** The circuit of the Dragon Plus and the WordPaks: a byte a character, white on black, a solid cursor. */
export class MonochromeText implements VideoCircuit {
  readonly monitor: Monitor;
  readonly dotsPerCharacter = CELL_WIDTH;
  readonly border = BLACK;
  readonly memory = new Uint8Array(VIDEO_RAM_SIZE);
  /** By how many lines the text is moved up. */
  rasterOffset = 0;

  /** The usual picture, of `height` lines, fills a 4:3 tube. */
  constructor(
    readonly variant: Variant,
    readonly dotClock: number,
    height: number,
  ) {
    this.monitor = {
      width: WIDTH,
      height,
      pixelAspect: 4 / 3 / (WIDTH / height),
      palette: [0x000000, 0xffffff],
    };
  }

  paint(crtc: Mc6845, count: number, pixels: Uint8Array, at: number): void {
    const { memory, rasterOffset } = this;
    const glyphDots = (sharedGlyphDots ??= characterRom());
    const { linesPerRow, cursorOffset } = crtc;
    const address = this.address(crtc);
    const glyphs = ((crtc.counters.raster + rasterOffset - this.rowsOn(crtc) * linesPerRow) & 0x0f) << 8;
    const writer = dotWriter(pixels);
    for (let i = 0; i < count; i++) {
      const dots =
        i === cursorOffset ? 0xff : glyphDots[glyphs | memory[(address + i) & (VIDEO_RAM_SIZE - 1)]];
      writeEightDots(writer, at + i * CELL_WIDTH, dots, WHITE, BLACK);
    }
  }

  sourceOf(crtc: Mc6845, ahead: number): DotSource {
    const offset = (this.address(crtc) + ahead) % VIDEO_RAM_SIZE;
    return { bytes: [{ offset, value: this.memory[offset], bits: 0xff }] };
  }

  characterAt(address: number): string {
    return CP437[this.memory[address % VIDEO_RAM_SIZE] & ~INVERSE];
  }

  /** Moving the text up brings in lines from the rows below. */
  private rowsOn({ counters, linesPerRow }: Mc6845): number {
    return this.rasterOffset === 0 ? 0 : Math.floor((counters.raster + this.rasterOffset) / linesPerRow);
  }

  private address(crtc: Mc6845): number {
    return crtc.counters.address + this.rowsOn(crtc) * crtc.registers[Register.HorizontalDisplayed];
  }
}
