/** What an attribute byte means: background IRGB, then foreground IRGB. */

/** Indexes into `PALETTE`. The monochrome monitor shows only these four. */
export enum Shade {
  Black = 0,
  Dim = 8,
  Lit = 7,
  Bright = 15,
}

/** IRGB. Colour 6 is dark yellow: the card's monitor does not turn it brown. */
// prettier-ignore
export const PALETTE: readonly number[] = [
  0x000000, 0x0000aa, 0x00aa00, 0x00aaaa, 0xaa0000, 0xaa00aa, 0xaaaa00, 0xaaaaaa,
  0x555555, 0x5555ff, 0x55ff55, 0x55ffff, 0xff5555, 0xff55ff, 0xffff55, 0xffffff,
];

enum Attribute {
  Intense = 0x08,
  /** Background intensity, while the mode register disables blinking. */
  Blink = 0x80,
  /** Both sets of red, green and blue. */
  Colours = 0x77,
}

/** `mda` underlines when the foreground is blue alone, as IBM's card does; `bit0` whenever it has blue. */
export type UnderlineRule = 'mda' | 'bit0';

export function underlines(attribute: number, rule: UnderlineRule): boolean {
  return (attribute & (rule === 'bit0' ? 0x01 : 0x07)) === 0x01;
}

/** The colour attribute that looks as `attribute` does on the monochrome monitor. */
function monochrome(attribute: number): number {
  const intense = (attribute & Attribute.Intense) !== 0;
  switch (attribute & Attribute.Colours) {
    case 0x00:
      return Shade.Black;
    case 0x70:
      return (
        ((attribute & Attribute.Blink ? Shade.Bright : Shade.Lit) << 4) | (intense ? Shade.Dim : Shade.Black)
      );
    default:
      return intense ? Shade.Bright : Shade.Lit;
  }
}

/** For each attribute, the background and foreground that reach the monitor, in the same form. */
interface Looks {
  /** While bit 7 brightens the background. */
  bright: Uint8Array;
  /** The two halves of a blink. */
  blinkOn: Uint8Array;
  blinkOff: Uint8Array;
}

function looksOf(shown: (attribute: number) => number): Looks {
  const bright = Uint8Array.from({ length: 256 }, (_, attribute) => shown(attribute));
  const blinkOn = bright.map((_, attribute) => bright[attribute & ~Attribute.Blink]);
  const blinkOff = blinkOn.map((colours, attribute) =>
    attribute & Attribute.Blink ? (colours >> 4) * 0x11 : colours,
  );
  return { bright, blinkOn, blinkOff };
}

export const COLOUR_LOOKS = looksOf((attribute) => attribute);
export const MONOCHROME_LOOKS = looksOf(monochrome);
