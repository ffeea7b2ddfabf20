import { hex16 } from '../../base/hex';
import { type Mc6883, SAM_FIELDS, SAM_FIRST_ADDRESS, type SamField } from '../../chips/mc6883/mc6883';
import {
  bitNumbers,
  type ChipView,
  contents,
  type NamedBit,
  type RegisterView,
} from '../../chips/register-view';
import type { Mainboard } from '../mainboard';
import { unusualPairing } from '../video/video-mode';

/** The M that matches the RAM in all three machines. */
export const RIGHT_MEMORY_SIZE = 2;

const RATES = ['slow, 0.9 MHz', 'fast except for RAM and PIA0', 'fast, with no video', 'fast, with no video'];
const MEMORY_SIZES = ['4K chips', '16K chips', '64K chips', '64K static'];

export function samView(mainboard: Mainboard): ChipView {
  const { sam } = mainboard;
  const view = (name: SamField, meaning: (value: number) => string): RegisterView =>
    fieldView(mainboard, name, meaning(sam.field(name)));
  const note = unusualPairing(sam.field('V'), mainboard.video.vdg.pins);
  const screen = `screen at ${hex16(sam.videoBase)}`;
  const upperPage = sam.ramAddress(0) >= 0x8000 && mainboard.memory.ram.length > 0x8000;
  const wrongSize = sam.field('M') !== RIGHT_MEMORY_SIZE;
  return {
    name: 'SAM',
    kind: 'sam',
    summary: `mode ${sam.field('V')}, ${screen}`,
    note,
    registers: [
      view('V', () => describeCounter(sam) + (note ? `; ${note}` : '')),
      view('F', () => screen),
      view('P1', (page) =>
        upperPage ? 'upper 32K at $0000' : page ? 'no effect here' : 'lower 32K at $0000',
      ),
      view('R', (rate) => RATES[rate]),
      {
        ...view(
          'M',
          (size) => MEMORY_SIZES[size] + (wrongSize ? ': would scramble a real machine’s RAM' : ''),
        ),
        warning: wrongSize,
      },
      view('TY', (type) => (type ? 'RAM up to $FEFF' : 'ROM from $8000')),
    ],
  };
}

/** By the datasheet: `V2`, `TY`. `bit` counts from the field's lowest. */
export function samBitName(name: SamField, bit: number): string {
  return SAM_FIELDS[name].bits > 1 ? `${name}${bit}` : name;
}

function fieldView(mainboard: Mainboard, name: SamField, meaning: string): RegisterView {
  const { low, bits } = SAM_FIELDS[name];
  const addressFor = (bit: number, level: number): number => SAM_FIRST_ADDRESS + 2 * (low + bit) + level;
  const register = contents(
    () => mainboard.sam.field(name),
    (value) => {
      for (let bit = 0; bit < bits; bit++) mainboard.write(addressFor(bit, (value >> bit) & 1), 0);
    },
  );
  const namedBits = bitNumbers(bits).map((bit): NamedBit => {
    const [label, clears, sets] = [samBitName(name, bit), addressFor(bit, 0), addressFor(bit, 1)];
    return {
      bit,
      label,
      name: label,
      symbol: label,
      meaning: `${meaning}; clear at ${hex16(clears)}, set at ${hex16(sets)}`,
      ports: { addresses: [clears, sets], only: 'write' },
    };
  });
  const addresses = Array.from({ length: 2 * bits }, (_, index) => addressFor(0, 0) + index);
  return { name, bits, ...register, meaning, namedBits, ports: { addresses, only: 'write' } };
}

function describeCounter(sam: Mc6883): string {
  const { x, y, clears } = sam.counterMode;
  if (clears === 'nothing') return 'DMA: HS clears nothing';
  const lines = x * y;
  return `rows of ${clears === 'B4' ? 32 : 16} bytes, ${lines} ${lines === 1 ? 'line' : 'lines'} high`;
}
