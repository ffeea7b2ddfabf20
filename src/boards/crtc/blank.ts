/** Why a CRTC board's picture is blank: the causes that the boards have in common. */
import { hex16 } from '../../base/hex';
import type { Mc6845 } from '../../chips/mc6845/mc6845';
import { addressIn, Register } from '../../chips/mc6845/registers';
import { columnsShown, rowsShown } from '../../chips/mc6845/timing';
import { SKEW_OFF } from '../../chips/mc6845/variants';
import { isEmpty, NOT_THE_VDG, VIDEO_RAM_EMPTY } from '../blank';
import type { CrtcDisplay } from './crtc-display';
import type { MonochromeText } from './monochrome-text';
import type { VideoCircuit } from './video-circuit';

export const NOTHING_AT_START_ADDRESS =
  'The part of video RAM on show has nothing in it: check the start address, in CRTC R12 and R13.';

/** Undefined if DE ever rises. `port` is the chip's address register. */
export function whyNothingIsDisplayed(crtc: Mc6845, port: number): string | undefined {
  const { registers } = crtc;
  if (isEmpty(registers))
    return `The CRTC is not programmed yet: set R0–R9 through ${hex16(port)} and ${hex16(port + 1)} (${NOT_THE_VDG}).`;
  if (registers[Register.HorizontalDisplayed] === 0)
    return 'CRTC R1 is 0, so no columns are displayed: set it to the characters in a row.';
  if (registers[Register.VerticalDisplayed] === 0)
    return 'CRTC R6 is 0, so no rows are displayed: set it to the number of rows.';
  if (crtc.displaySkew === SKEW_OFF)
    return 'A display skew of 3 turns DE off: clear bit 5 or bit 4 of CRTC R8.';
  return undefined;
}

export function videoIsOff(modePort: number): string {
  return `Video is disabled: set bit 3 of the mode register, ${hex16(modePort)}.`;
}

/** The values of MA that a frame displays, before any wrap. */
export function addressesShown(crtc: Mc6845): number[] {
  const start = addressIn(crtc.registers, Register.StartAddressHigh);
  const columns = columnsShown(crtc);
  const pitch = crtc.addressesRowColumn ? 0x100 : columns;
  const addresses: number[] = [];
  for (let row = 0, rows = rowsShown(crtc); row < rows; row++)
    for (let column = 0; column < columns; column++) addresses.push(start + row * pitch + column);
  return addresses;
}

export interface TextMemory {
  /** All that the CRTC can reach. */
  bytes: Uint8Array;
  /** Where characters go: "$FF82". */
  writtenAt: string;
  /** Why none of the characters at these addresses stands out from its background. */
  whyHidden?(addresses: number[]): string | undefined;
}

export const HIDDEN_BY_ATTRIBUTES =
  "Every character's attribute is black on black: put one such as $07 in the odd byte after each.";

/** For text that is known to come out all black. */
export function whyTextIsBlack(crtc: Mc6845, circuit: VideoCircuit, memory: TextMemory): string {
  const { bytes, writtenAt } = memory;
  if (isEmpty(bytes)) return `${VIDEO_RAM_EMPTY}: write characters to ${writtenAt}.`;
  const hasInk = (address: number): boolean => (circuit.characterAt(address) ?? '').trim() !== '';
  const inked = addressesShown(crtc).filter(hasInk);
  if (inked.length > 0)
    return (
      memory.whyHidden?.(inked) ??
      'Only the empty top of each character is scanned: set CRTC R9 to the lines in a row, less one.'
    );
  return bytes.some((_, address) => hasInk(address))
    ? NOTHING_AT_START_ADDRESS
    : `Video RAM holds only spaces: write characters to ${writtenAt}.`;
}

/** For a board with nothing between its CRTC and its characters that could blank the picture. */
export function whyPlainTextIsBlank(
  display: CrtcDisplay,
  text: MonochromeText,
  port: number,
  writtenAt: string,
): string | undefined {
  const { crtc } = display;
  return (
    whyNothingIsDisplayed(crtc, port) ??
    (display.staysBlack() ? whyTextIsBlack(crtc, text, { bytes: text.memory, writtenAt }) : undefined)
  );
}
