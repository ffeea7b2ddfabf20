import { SAM_FIELDS, SAM_FIRST_ADDRESS, type SamField } from '../../chips/mc6883/mc6883';
import { samBitName } from '../../machine/views/sam-view';

/** The bit of the SAM that a write to this address sets or clears, by the datasheet's name: `V2`, `TY`. */
export function samBitAt(address: number): { field: SamField; bit: string } | undefined {
  const position = (address - SAM_FIRST_ADDRESS) >> 1;
  for (const field of Object.keys(SAM_FIELDS) as SamField[]) {
    const { low, bits } = SAM_FIELDS[field];
    if (position >= low && position < low + bits) return { field, bit: samBitName(field, position - low) };
  }
  return undefined;
}
