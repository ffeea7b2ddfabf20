import { hex16, hex8 } from '../../src/base/hex';
import { showNumber } from '../../src/base/describe-number';
import type { Shown } from './byte-row';

/** Beyond this, the label before an address says little about it. */
const LABEL_REACH = 256;

/** An address and what it holds, for the status line. */
export function describeByte(address: number, { bytes, previous, labels }: Shown): string {
  if (!(address >= 0 && address < bytes.length)) return '';
  const byte = bytes[address];
  const offset = Array.from({ length: LABEL_REACH }, (_, each) => each).find((each) =>
    labels.has(address - each),
  );
  const name =
    offset === undefined ? '' : ` ${labels.get(address - offset) ?? ''}${offset ? `+${offset}` : ''}`;
  const parts = [`${hex16(address)}${name}: ${showNumber(byte, 8)}`, showNumber(byte, 8, 'binary')];
  if (address + 1 < bytes.length) parts.push(`word ${showNumber((byte << 8) | bytes[address + 1], 16)}`);
  if (previous && previous[address] !== byte) parts.push(`was ${hex8(previous[address])}`);
  return parts.join(' · ');
}
