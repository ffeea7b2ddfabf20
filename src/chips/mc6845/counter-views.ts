import { hex16 } from '../../base/hex';
import { live, type RegisterView } from '../register-view';
import type { Mc6845 } from './mc6845';

function pin(name: string, high: boolean, whenHigh: string, whenLow: string): RegisterView {
  return { name, value: Number(high), bits: 1, meaning: high ? whenHigh : whenLow };
}

/** Where the beam is: MA, with the other counters and the outputs beneath it. */
export function counterViews(crtc: Mc6845): RegisterView {
  const { address, column, raster, row, adjusting, adjustLine, field } = crtc.counters;
  const rowName = adjusting ? `extra line ${adjustLine}` : `row ${row}`;
  const fields: RegisterView[] = [
    { name: 'MA', value: address, bits: 14, meaning: `character ${hex16(address)}` },
    { name: 'Column', value: column, bits: 8, meaning: `column ${column}` },
    { name: 'RA', value: raster, bits: 5, meaning: `line ${raster} of the row` },
    { name: 'Row', value: row, bits: 7, meaning: rowName },
    { name: 'Field', value: field, bits: 5, meaning: `field ${field} of the 32 that time blinking` },
    pin('DE', crtc.displayEnabled, 'displaying', 'blanked'),
    pin('HS', crtc.hsync, 'horizontal sync', 'no horizontal sync'),
    pin('VS', crtc.vsync, 'vertical sync', 'no vertical sync'),
  ];
  return live({
    name: 'Counters',
    value: address,
    bits: 14,
    meaning: adjusting ? `${rowName}, column ${column}` : `${rowName}, line ${raster}, column ${column}`,
    fields: fields.map(live),
  });
}
