import type { Mc6845 } from '../../chips/mc6845/mc6845';
import { dotWriter, writeEightDots } from '../crtc/dots';
import {
  characterAndAttribute,
  type DotSource,
  type Monitor,
  type VideoCircuit,
} from '../crtc/video-circuit';
import { CP437 } from '../fonts/cp437';
import { glyphRow8x14 } from '../fonts/font-8x14';
import { COLOUR_LOOKS, MONOCHROME_LOOKS, PALETTE, Shade, type UnderlineRule, underlines } from './attributes';
import { Mode } from './registers';

export const MEMORY_SIZE = 0x1000;

const CELL_WIDTH = 9;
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
const GLYPH_DOTS = Array.from({ length: 16 }, (_, raster) =>
  Uint16Array.from({ length: 256 }, (_, code) => nineDots(code, raster)),
);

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
    const { bright, blinkOn, blinkOff } = colour ? COLOUR_LOOKS : MONOCHROME_LOOKS;
    const lit = mode & Mode.BlinkEnable ? blinkOn : bright;
    const looks = mode & Mode.BlinkEnable && field & CHARACTERS_DARK ? blinkOff : lit;
    paintGlyphs(pixels, at, count, memory, address, raster, looks);

    if (!colour && raster === UNDERLINE_RASTER) {
      for (let i = 0; i < count; i++) {
        const attribute = memory[cellOffset(address + i) + 1];
        if (underlines(attribute, this.underline))
          fillCell(pixels, at + i * CELL_WIDTH, looks[attribute] & 0x0f);
      }
    }

    // The board blinks the cursor itself, on top of whatever R10 asks for.
    const cursor = field & CURSOR_DARK ? -1 : crtc.cursorOffset;
    if (cursor < 0 || cursor >= count) return;
    const colours = lit[memory[cellOffset(address + cursor) + 1]];
    // In monochrome the cursor shows even on an invisible character.
    fillCell(
      pixels,
      at + cursor * CELL_WIDTH,
      !colour && colours === Shade.Black ? Shade.Lit : colours & 0x0f,
    );
  }

  sourceOf({ counters }: Mc6845, ahead: number): DotSource {
    return characterAndAttribute(this.memory, cellOffset(counters.address + ahead));
  }

  /** Whether the attribute at a CRTC address makes its character black. */
  hides(address: number): boolean {
    const { bright } = this.mode & Mode.Colour ? COLOUR_LOOKS : MONOCHROME_LOOKS;
    return (bright[this.memory[cellOffset(address) + 1]] & 0x0f) === Shade.Black;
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

function fillCell(pixels: Uint8Array, at: number, colour: number): void {
  pixels.fill(colour, at, at + CELL_WIDTH);
}

function paintGlyphs(
  pixels: Uint8Array,
  at: number,
  count: number,
  memory: Uint8Array,
  address: number,
  raster: number,
  looks: Uint8Array,
): void {
  const writer = dotWriter(pixels);
  const glyphs = GLYPH_DOTS[raster & 0x0f];
  const mask = memory.length - 1;
  for (let i = 0; i < count; i++) {
    const offset = ((address + i) << 1) & mask;
    const dots = glyphs[memory[offset]];
    const colours = looks[memory[offset + 1]];
    const cell = at + i * CELL_WIDTH;
    writeEightDots(writer, cell, dots >> 1, colours & 0x0f, colours >> 4);
    pixels[cell + 8] = (colours >> ((~dots & 1) << 2)) & 0x0f;
  }
}
