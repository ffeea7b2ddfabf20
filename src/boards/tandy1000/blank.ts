/** Why the video array gives a blank picture, while the CRTC displays one and video is on. */
import { hex16, hex8 } from '../../base/hex';
import type { Mc6845 } from '../../chips/mc6845/mc6845';
import { isEmpty, VIDEO_RAM_EMPTY } from '../blank';
import {
  addressesShown,
  HIDDEN_BY_ATTRIBUTES,
  NOTHING_AT_START_ADDRESS,
  whyTextIsBlack,
} from '../crtc/blank';
import { BANK_SIZE, bankCount, displayedBase, PAGE_SIZE } from './paging';
import { ArrayIndex, ColourSelect, PixelFormat, pixelFormat, Port } from './registers';
import type { VideoArray } from './video-array';

/** Those that make every pixel the same, whatever is in memory. `io` is the board's first address. */
export function whyPaletteIsPlain({ registers, palette }: VideoArray, io: number): string | undefined {
  const { arrayIndex, paletteMask } = registers;
  if (arrayIndex >= ArrayIndex.FirstPalette)
    return `The array index is left at ${hex8(arrayIndex)}, so every pixel shows that palette entry: write 0 to ${hex16(io + Port.StatusAndIndex)}.`;
  if (paletteMask === 0)
    return `The palette mask is 0, so every pixel shows entry 0: put $0F in array register $01, ${throughArray(io)}.`;
  if (isEmpty(Uint8Array.from(palette)))
    return `Every palette entry is black: load array registers $10–$1F, ${throughArray(io)}.`;
  return undefined;
}

/** For a picture that is known to come out all black. */
export function whyMemoryIsBlack(array: VideoArray, crtc: Mc6845, io: number, dataPort: number): string {
  const { memory, registers } = array;
  const format = pixelFormat(registers);
  const base = displayedBase(registers.pages);
  const banks = bankCount(registers.pages);
  const bytes = memory.subarray(base, base + (format === PixelFormat.Text ? PAGE_SIZE : banks * BANK_SIZE));
  const blackEntries = `The palette entries in use are black: check array registers $01 and $10–$1F, ${throughArray(io)}.`;
  if (isEmpty(bytes) && !isEmpty(memory))
    return `Page ${base / PAGE_SIZE}, which is on show, is empty: choose the page that was written with bits 2–0 of ${hex16(io + Port.Pages)}.`;

  if (format === PixelFormat.Text) {
    const foreground = (address: number): number => bytes[(2 * address + 1) % PAGE_SIZE] & 0x0f;
    const isInked = (address: number): boolean =>
      array.palette[foreground(address) & registers.paletteMask] !== 0;
    const whyHidden = (addresses: number[]): string | undefined => {
      if (addresses.every((address) => foreground(address) === 0)) return HIDDEN_BY_ATTRIBUTES;
      return addresses.some(isInked) ? undefined : blackEntries;
    };
    return whyTextIsBlack(crtc, array, { bytes, writtenAt: hex16(dataPort), whyHidden });
  }

  if (isEmpty(bytes)) return `${VIDEO_RAM_EMPTY}: write pixels to ${hex16(dataPort)}.`;
  if (format === PixelFormat.OneBit && (registers.colourSelect & ColourSelect.Colour) === 0)
    return `Lit pixels use palette entry 0, like the rest: choose another with bits 3–0 of ${hex16(io + Port.ColourSelect)}.`;
  const hasPixels = (address: number): boolean => {
    for (let pair = (2 * address) % BANK_SIZE; pair < bytes.length; pair += BANK_SIZE)
      if (bytes[pair] | bytes[pair + 1]) return true;
    return false;
  };
  return addressesShown(crtc).some(hasPixels) ? blackEntries : NOTHING_AT_START_ADDRESS;
}

function throughArray(io: number): string {
  return `through ${hex16(io + Port.StatusAndIndex)} and ${hex16(io + Port.ArrayData)}`;
}
