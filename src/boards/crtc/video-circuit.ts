import type { Mc6845 } from '../../chips/mc6845/mc6845';
import type { Variant } from '../../chips/mc6845/variants';
import type { FetchedByte } from '../../chips/picture';

/** The monitor that a board drives. */
export interface Monitor {
  /** The picture's size, in dots, while the CRTC displays nothing. */
  width: number;
  height: number;
  pixelAspect: number;
  palette: readonly number[];
  /** What it is built for, in hertz. A television's, unless given. */
  lineRate?: number;
}

/** In hertz, midway between PAL and NTSC. */
const TELEVISION_LINE_RATE = 15_680;

export function lineRateOf({ lineRate = TELEVISION_LINE_RATE }: Monitor): number {
  return lineRate;
}

/** What one dot of a CRTC's character is made from. */
export interface DotSource {
  bytes: FetchedByte[];
  /** In a graphics mode, which of the character's pixels it belongs to. */
  pixel?: number;
  /** How many dots the bytes last for, where that is less than the character. */
  dots?: number;
}

/** What lies between a board's CRTC and its monitor: the part in which CRTC boards differ. */
export interface VideoCircuit {
  readonly monitor: Monitor;
  /** An MC6845, unless given. */
  readonly variant?: Variant;
  /** In hertz. */
  readonly dotClock: number;
  readonly dotsPerCharacter: number;
  /** Where a pixel lasts for more than one dot. */
  readonly pixelsPerCharacter?: number;
  /** An index into the palette. */
  readonly border: number;
  /** Draws `count` characters of one line, from the CRTC's present address, into `pixels` from `at` on. */
  paint(crtc: Mc6845, count: number, pixels: Uint8Array, at: number): void;
  /** For a dot of the character that is `ahead` of the CRTC's present address. */
  sourceOf(crtc: Mc6845, ahead: number, dot: number): DotSource;
  /** The text at a CRTC address, or undefined while no text is on show. */
  characterAt(address: number): string | undefined;
}

/** Where a character's attribute follows it in memory. */
export function characterAndAttribute(memory: Uint8Array, offset: number): DotSource {
  const roles = ['character', 'attribute'];
  return {
    bytes: roles.map((role, index) => ({
      offset: offset + index,
      value: memory[offset + index],
      bits: 0xff,
      role,
    })),
  };
}
