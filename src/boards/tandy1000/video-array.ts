import type { Mc6845 } from '../../chips/mc6845/mc6845';
import type { FetchedByte } from '../../chips/picture';
import { dotWriter } from '../crtc/dots';
import {
  characterAndAttribute,
  type DotSource,
  type Monitor,
  type VideoCircuit,
} from '../crtc/video-circuit';
import { CP437 } from '../fonts/cp437';
import { glyphRow8x8 } from '../fonts/font-8x8';
import {
  borderColour,
  FIRST_GREY,
  INTENSITY,
  MONITOR_COLOURS,
  type MonitorKind,
  paletteIndex,
} from './colours';
import { BANK_SIZE, bankCount, displayedBase, MEMORY_SIZE, PAGE_SIZE } from './paging';
import {
  ArrayIndex,
  bitsPerPixel,
  clearedRegisters,
  ColourSelect,
  dotsPerCharacter,
  Mode,
  PixelFormat,
  pixelFormat,
  REGISTER_BITS,
  type RegisterName,
  type Registers,
} from './registers';

/** Every mode is drawn in periods of the master clock, so that modes can share a frame. 640×200 fills 4:3. */
const MONITOR: Monitor = {
  width: 640,
  height: 200,
  pixelAspect: 4 / 3 / (640 / 200),
  palette: MONITOR_COLOURS,
};

const BLINK_ATTRIBUTE = 0x80;
/** The bit of the field count that puts out the cursor and blinking characters. */
const BLINK_DARK = 16;

/** Four dots go in a word, the leftmost in its top byte. This times a colour is four dots of it. */
const EVERY_DOT = 0x01010101;
/** Which of a word's dots are lit, for four pixels of a glyph, and for two at double width. */
const NARROW_MASKS = Int32Array.from({ length: 16 }, (_, pixels) => spread(pixels, 8) * 0xff);
const WIDE_MASKS = Int32Array.from({ length: 4 }, (_, pixels) => spread(pixels, 16) * 0xffff);
/** One plane's byte with a gap beside each bit for the other's. */
const INTERLEAVED = Uint16Array.from({ length: 256 }, (_, byte) => spread(byte, 2));

/** Moves bit n to bit n × step. */
function spread(bits: number, step: number): number {
  let result = 0;
  for (let bit = 0; bits >> bit; bit++) result |= ((bits >> bit) & 1) << (bit * step);
  return result;
}

/** In a cell of nine lines the line-drawing characters $B3–$DF repeat their eighth, so that they join up. */
function glyphRow(code: number, raster: number): number {
  if (!(raster & 8)) return glyphRow8x8(code, raster & 7);
  return code >= 0xb3 && code <= 0xdf ? glyphRow8x8(code, 7) : 0;
}

/** Turns the two bytes at each CRTC address into 8 or 16 dots, through the mask and the palette. */
export class VideoArray implements VideoCircuit {
  readonly monitor = MONITOR;
  readonly dotClock = 14_318_180;
  readonly memory = new Uint8Array(MEMORY_SIZE);
  private readonly held = clearedRegisters();
  private readonly entries = new Uint8Array(16);

  /** Four dots of the colour that each palette index gives. */
  private readonly inks = new Int32Array(16);
  /** The dots that four bits of graphics give: four of them, or two at the high clock. */
  private readonly nibbleDots = new Int32Array(16);
  private tablesStale = true;

  constructor(readonly monitorKind: MonitorKind) {}

  get registers(): Readonly<Registers> {
    return this.held;
  }

  get palette(): ArrayLike<number> {
    return this.entries;
  }

  get dotsPerCharacter(): number {
    return dotsPerCharacter(this.held);
  }

  get pixelsPerCharacter(): number {
    const format = pixelFormat(this.held);
    return format === PixelFormat.Text ? 8 : 16 / bitsPerPixel(format);
  }

  get border(): number {
    return this.shown(borderColour(this.held));
  }

  setRegister(name: RegisterName, value: number): void {
    this.held[name] = value & ((1 << REGISTER_BITS[name]) - 1);
    this.tablesStale = true;
  }

  setPalette(entry: number, value: number): void {
    this.entries[entry] = value & 0x0f;
    this.tablesStale = true;
  }

  load(registers: Registers, palette: ArrayLike<number>): void {
    Object.assign(this.held, registers);
    this.entries.set(palette);
    this.tablesStale = true;
  }

  paint(crtc: Mc6845, count: number, pixels: Uint8Array, at: number): void {
    const format = pixelFormat(this.held);
    if (this.tablesStale) this.buildTables(format);
    const writer = dotWriter(pixels);
    if (format === PixelFormat.Text) this.paintText(crtc, count, writer, at);
    else this.paintGraphics(crtc, count, writer, at, format === PixelFormat.TwoPlanes);
  }

  sourceOf({ counters }: Mc6845, ahead: number, dot: number): DotSource {
    const { memory, held } = this;
    const format = pixelFormat(held);
    const address = (counters.address + ahead) * 2;
    if (format === PixelFormat.Text)
      return characterAndAttribute(memory, displayedBase(held.pages) | (address % PAGE_SIZE));

    const pair = this.bank(counters.raster) | (address % BANK_SIZE);
    const pixel = Math.floor((dot * this.pixelsPerCharacter) / this.dotsPerCharacter);
    const byte = (offset: number, bits: number, role?: string): FetchedByte => ({
      offset,
      value: memory[offset],
      bits,
      role,
    });
    if (format === PixelFormat.TwoPlanes) {
      return { pixel, bytes: [0, 1].map((plane) => byte(pair + plane, 0x80 >> pixel, `plane ${plane}`)) };
    }
    const depth = bitsPerPixel(format);
    const firstBit = pixel * depth;
    const bits = ((0xff00 >> depth) & 0xff) >> (firstBit & 7);
    return { pixel, bytes: [byte(pair + (firstBit >> 3), bits)], dots: this.dotsPerCharacter / 2 };
  }

  characterAt(address: number): string | undefined {
    const { mode, pages } = this.held;
    if (mode & Mode.Graphics || !(mode & Mode.VideoEnable)) return undefined;
    return CP437[this.memory[displayedBase(pages) | ((address * 2) % PAGE_SIZE)]];
  }

  private paintText(crtc: Mc6845, count: number, writer: DataView, at: number): void {
    const { memory, inks, dotsPerCharacter: width } = this;
    const { mode, colourSelect, pages } = this.held;
    const { address, raster, field } = crtc.counters;
    const base = displayedBase(pages);
    const blinkBit = mode & Mode.BlinkEnable ? BLINK_ATTRIBUTE : 0;
    const hiddenBit = field & BLINK_DARK ? blinkBit : 0;
    // While bit 7 is taken for blinking, the colour select register brightens every background at once.
    const brightPaper = blinkBit && colourSelect & ColourSelect.Intensity ? INTENSITY : 0;
    const cursor = field & BLINK_DARK ? -1 : crtc.cursorOffset;

    for (let i = 0, x = at; i < count; i++, x += width) {
      const cell = base | (((address + i) * 2) & (PAGE_SIZE - 1));
      const attribute = memory[cell + 1];
      const paper = inks[((attribute & ~blinkBit) >> 4) | brightPaper];
      const contrast = paper ^ inks[attribute & 0x0f];
      let row = attribute & hiddenBit ? 0 : glyphRow(memory[cell], raster);
      if (i === cursor) row = 0xff;
      if (width === 8) {
        writer.setInt32(x, paper ^ (contrast & NARROW_MASKS[row >> 4]));
        writer.setInt32(x + 4, paper ^ (contrast & NARROW_MASKS[row & 15]));
      } else {
        writer.setInt32(x, paper ^ (contrast & WIDE_MASKS[row >> 6]));
        writer.setInt32(x + 4, paper ^ (contrast & WIDE_MASKS[(row >> 4) & 3]));
        writer.setInt32(x + 8, paper ^ (contrast & WIDE_MASKS[(row >> 2) & 3]));
        writer.setInt32(x + 12, paper ^ (contrast & WIDE_MASKS[row & 3]));
      }
    }
  }

  private paintGraphics(
    { counters }: Mc6845,
    count: number,
    writer: DataView,
    at: number,
    planar: boolean,
  ): void {
    const { memory, nibbleDots, dotsPerCharacter: width } = this;
    const { address, raster } = counters;
    const bank = this.bank(raster);

    for (let i = 0, x = at; i < count; i++, x += width) {
      const pair = bank | (((address + i) * 2) & (BANK_SIZE - 1));
      const even = memory[pair];
      const odd = memory[pair + 1];
      const bits = planar ? INTERLEAVED[even] | (INTERLEAVED[odd] << 1) : (even << 8) | odd;
      if (width === 8) {
        writer.setInt32(x, (nibbleDots[bits >> 12] << 16) | nibbleDots[(bits >> 8) & 15]);
        writer.setInt32(x + 4, (nibbleDots[(bits >> 4) & 15] << 16) | nibbleDots[bits & 15]);
      } else {
        writer.setInt32(x, nibbleDots[bits >> 12]);
        writer.setInt32(x + 4, nibbleDots[(bits >> 8) & 15]);
        writer.setInt32(x + 8, nibbleDots[(bits >> 4) & 15]);
        writer.setInt32(x + 12, nibbleDots[bits & 15]);
      }
    }
  }

  private bank(raster: number): number {
    const { pages } = this.held;
    return displayedBase(pages) + (raster % bankCount(pages)) * BANK_SIZE;
  }

  private buildTables(format: PixelFormat): void {
    const depth = bitsPerPixel(format);
    const dotCount = this.dotsPerCharacter / 4;
    for (let value = 0; value < 16; value++) {
      this.inks[value] = this.lookUp(value) * EVERY_DOT;
      let dots = 0;
      for (let dot = 0; dot < dotCount; dot++) {
        // At one bit a pixel the high clock has two pixels to a dot, and the first shows.
        const place = Math.floor((dot * 4) / dotCount / depth);
        const pixel = (value >> (4 - depth * (place + 1))) & ((1 << depth) - 1);
        dots = (dots << 8) | this.lookUp(paletteIndex(this.held, format, pixel));
      }
      this.nibbleDots[value] = dots;
    }
    this.tablesStale = false;
  }

  /** The palette has one set of address lines. While the CPU has them, every pixel shows its entry. */
  private lookUp(index: number): number {
    const { mode, arrayIndex, paletteMask } = this.held;
    if (!(mode & Mode.VideoEnable)) return 0;
    const entry =
      arrayIndex >= ArrayIndex.FirstPalette ? arrayIndex - ArrayIndex.FirstPalette : index & paletteMask;
    return this.shown(this.entries[entry]);
  }

  /** Black and white takes away the colour burst, which an RGB monitor does not use. */
  shown(irgb: number): number {
    return this.monitorKind === 'composite' && this.held.mode & Mode.BlackAndWhite ? FIRST_GREY + irgb : irgb;
  }
}
