import { hex16, hex8 } from '../../base/hex';
import { glyphCharacter } from '../../chips/mc6847/font';
import { Colour, Data, dotColour, Pin } from '../../chips/mc6847/modes';
import { describeNumber } from '../../base/describe-number';
import { plain } from './markdown';

/** By Colour, for the four of colour set 0. */
const SWATCHES = ['🟩', '🟨', '🟦', '🟥'];
const QUARTERS = ' ▗▖▄▝▐▞▟▘▚▌▙▀▜▛█';

export function inOtherBases(value: number, wide = false): string {
  if (!Number.isInteger(value) || value < -0x8000 || value > 0xffff)
    return value > 0 && Number.isInteger(value) ? `\`${hex16(value)}\` · ${value}` : String(value);
  const bits = wide || value > 0xff || value < -0x80 ? 16 : 8;
  const unsigned = value & (2 ** bits - 1);
  const hex = bits === 8 ? hex8(unsigned) : hex16(unsigned);
  return `\`${hex}\` · ${plain(describeNumber(unsigned, bits))} · \`%${unsigned.toString(2).padStart(bits, '0')}\``;
}

/** What the VDG would show for a byte or a word. */
export function pixelsOf(value: number, wide = false): string[] {
  if (!Number.isInteger(value) || value < 0 || value > 0xffff) return [];
  const bytes = wide || value > 0xff ? [value >> 8, value & 0xff] : [value];
  const dots = (pins: number, columns: number[]): number[] =>
    bytes.flatMap((byte) => columns.map((x) => dotColour(pins, byte, 0, x)));
  const two = dots(Pin.Graphics | Pin.Gm0, [0, 1, 2, 3, 4, 5, 6, 7]).map(
    (colour) => SWATCHES.at(colour) ?? '⬛',
  );
  const four = dots(Pin.Graphics, [0, 2, 4, 6]).map((colour) => SWATCHES[colour]);
  const rows = [
    `Two colours: ${two.join('')}`,
    `Four colours: ${four.join('')}`,
    `Text screen: ${bytes.map(asText).join(', ')}`,
  ];
  return [rows.join('  \n')];
}

function asText(byte: number): string {
  if (byte & Data.Semigraphics) {
    const colour = Colour[dotColour(0, byte | 0x0f, 0, 0)].toLowerCase();
    return byte & 0x0f ? `\`${QUARTERS[byte & 0x0f]}\` in ${colour}` : 'a black block';
  }
  return `“${plain(glyphCharacter(byte))}”${byte & Data.Inverse ? '' : ' inverted'}`;
}
