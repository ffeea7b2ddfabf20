import type { Mc6845 } from '../../chips/mc6845/mc6845';
import type { VideoCircuit } from './video-circuit';

/** Reads the rows of characters off the first raster of each row that the CRTC would display. */
export function screenText(crtc: Mc6845, circuit: VideoCircuit): string[] {
  const rows: string[] = [];
  let row = '';
  crtc.preview({
    display({ counters: { raster, address, field }, interlacesVideo }, count) {
      if (interlacesVideo ? raster > 1 || field & 1 : raster !== 0) return;
      for (let i = 0; i < count; i++) row += circuit.characterAt(address + i) ?? '';
    },
    endLine() {
      if (row !== '') rows.push(row);
      row = '';
    },
    endField: () => undefined,
  });
  return rows;
}
