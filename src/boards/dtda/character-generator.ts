import type { Mc6845 } from '../../chips/mc6845/mc6845';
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
const MONITOR: Monitor = { width: 720, height: 350, pixelAspect: 4 / 3 / (720 / 350), palette: PALETTE };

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

    for (let i = 0; i < count; i++) {
      const offset = cellOffset(address + i);
      const attribute = memory[offset + 1];
      let colours = colour ? attribute & ~blinkBit : monochrome(attribute & ~blinkBit);
      let dots =
        onUnderline && underlines(attribute, this.underline) ? EVERY_DOT : nineDots(memory[offset], raster);
      if (attribute & hiddenBit) dots = 0;
      if (i === cursor) {
        dots = EVERY_DOT;
        // In monochrome the cursor shows even on an invisible character.
        if (!colour && colours === Shade.Black) colours = Shade.Lit;
      }
      paintCell(pixels, at + i * CELL_WIDTH, dots, colours);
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

function paintCell(pixels: Uint8Array, at: number, dots: number, colours: number): void {
  for (let x = 0; x < CELL_WIDTH; x++) {
    const lit = (dots >> (CELL_WIDTH - 1 - x)) & 1;
    pixels[at + x] = ((colours << (lit * 4)) >> 4) & 0x0f;
  }
}
