import { hex16 } from '../../base/hex';
import { type Mc6883, SAM_FIELDS, SAM_FIRST_ADDRESS, type SamField } from '../../chips/mc6883/mc6883';
import type { ChipView, RegisterView } from '../../chips/register-view';
import type { Mainboard } from '../mainboard';

/** The M that matches the RAM in all three machines. */
export const RIGHT_MEMORY_SIZE = 2;

const RATES = ['slow, 0.9 MHz', 'fast except for RAM and PIA0', 'fast, with no video', 'fast, with no video'];
const MEMORY_SIZES = ['4K chips', '16K chips', '64K chips', '64K static'];

export function samView(mainboard: Mainboard): ChipView {
  const { sam } = mainboard;
  const view = (name: SamField, meaning: (value: number) => string): RegisterView => {
    const { low, bits } = SAM_FIELDS[name];
    const ports = Array.from({ length: 2 * bits }, (_, index) => SAM_FIRST_ADDRESS + 2 * low + index);
    const write = (value: number): void => {
      for (let bit = 0; bit < bits; bit++) {
        mainboard.write(SAM_FIRST_ADDRESS + 2 * (low + bit) + ((value >> bit) & 1), 0);
      }
    };
    return { name, bits, value: sam.field(name), meaning: meaning(sam.field(name)), write, ports };
  };
  const screen = `screen at ${hex16(sam.videoBase)}`;
  const upperPage = sam.ramAddress(0) >= 0x8000 && mainboard.memory.ram.length > 0x8000;
  const wrongSize = sam.field('M') !== RIGHT_MEMORY_SIZE;
  return {
    name: 'SAM',
    summary: `mode ${sam.field('V')}, ${screen}`,
    registers: [
      view('V', () => describeCounter(sam)),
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

function describeCounter(sam: Mc6883): string {
  const { x, y, clears } = sam.counterMode;
  if (clears === 'nothing') return 'DMA: HS clears nothing';
  const lines = x * y;
  return `rows of ${clears === 'B4' ? 32 : 16} bytes, ${lines} ${lines === 1 ? 'line' : 'lines'} high`;
}
