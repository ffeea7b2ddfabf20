import type { Mc6845 } from '../../chips/mc6845/mc6845';
import type { Variant } from '../../chips/mc6845/variants';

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
  /** The text at a CRTC address, or undefined while no text is on show. */
  characterAt(address: number): string | undefined;
}
