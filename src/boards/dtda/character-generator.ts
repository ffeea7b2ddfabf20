import type { Mc6845 } from '../../chips/mc6845/mc6845';
import { dotWriter, writeEightDots } from '../crtc/dots';
import type { Monitor, VideoCircuit } from '../crtc/video-circuit';
import { CP437 } from '../fonts/cp437';
import { glyphRow8x14 } from '../fonts/font-8x14';
import { Attribute, monochrome, PALETTE, Shade, type UnderlineRule, underlines } from './attributes';
import { Mode } from './registers';

export const MEMORY_SIZE = 0x1000;

const CELL_WIDTH = 9;
const EVERY_DOT = 0x1ff;
const UNDERLINE_RASTER = 12;

/** The bits of the field count that put out the cursor, and blinking characters. */
const CURSOR_DARK = 8;
const CHARACTERS_DARK = 16;

/** 720×350 fills a 4:3 tube. */
const MONITOR: Monitor = {
  width: 720,
  height: 350,
  pixelAspect: 4 / 3 / (720 / 350),
  palette: PALETTE,
  lineRate: 18_432,
};

/** By raster, then by code. */
const GLYPH_DOTS = Uint16Array.from({ length: 16 * 256 }, (_, index) => nineDots(index & 0xff, index >> 8));
const MONOCHROME = Uint8Array.from({ length: 256 }, (_, attribute) => monochrome(attribute));

/** Turns the character and attribute at each CRTC address into nine dots. */
export class CharacterGenerator implements VideoCircuit {
  readonly monitor = MONITOR;
  readonly dotClock = 16_257_000;
  readonly dotsPerCharacter = CELL_WIDTH;
  readonly border = Shade.Black;
  readonly memory = new Uint8Array(MEMORY_SIZE);
  mode = 0;

  constructor(private readonly underline: UnderlineRule) {}

  paint(crtc: Mc6845, count: number, pixels: Uint8Array, at: number): void {
    const { memory, mode } = this;
    if (!(mode & Mode.VideoEnable)) {
      pixels.fill(Shade.Black, at, at + count * CELL_WIDTH);
      return;
    }
    const { address, raster, field } = crtc.counters;
    const colour = (mode & Mode.Colour) !== 0;
    const blinkBit = mode & Mode.BlinkEnable ? Attribute.Blink : 0;
    const hiddenBit = field & CHARACTERS_DARK ? blinkBit : 0;
    const onUnderline = !colour && raster === UNDERLINE_RASTER;
    // The board blinks the cursor itself, on top of whatever R10 asks for.
    const cursor = field & CURSOR_DARK ? -1 : crtc.cursorOffset;
    const glyphs = (raster & 0x0f) << 8;
    const writer = dotWriter(pixels);

    for (let i = 0; i < count; i++) {
      const offset = cellOffset(address + i);
      const attribute = memory[offset + 1];
      let colours = colour ? attribute & ~blinkBit : MONOCHROME[attribute & ~blinkBit];
      let dots =
        onUnderline && underlines(attribute, this.underline)
          ? EVERY_DOT
          : GLYPH_DOTS[glyphs | memory[offset]];
      if (attribute & hiddenBit) dots = 0;
      if (i === cursor) {
        dots = EVERY_DOT;
        // In monochrome the cursor shows even on an invisible character.
        if (!colour && colours === Shade.Black) colours = Shade.Lit;
      }
      const cell = at + i * CELL_WIDTH;
      writeEightDots(writer, cell, dots >> 1, colours & 0x0f, colours >> 4);
      pixels[cell + 8] = (colours >> ((~dots & 1) << 2)) & 0x0f;
    }
  }

  characterAt(address: number): string | undefined {
    return this.mode & Mode.VideoEnable ? CP437[this.memory[cellOffset(address)]] : undefined;
  }
}

function cellOffset(address: number): number {
  return (address * 2) & (MEMORY_SIZE - 1);
}

/** The ninth dot repeats the eighth in the line-drawing characters $C0–$DF, so that they join up. */
function nineDots(code: number, raster: number): number {
  const row = glyphRow8x14(code, raster);
  return (row << 1) | ((code & 0xe0) === 0xc0 ? row & 1 : 0);
}
