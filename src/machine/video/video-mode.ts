import { GRAPHICS_MODE_NAMES, graphicsMode, isWide, Pin } from '../../chips/mc6847/modes';
import { ACTIVE_AREA, NARROW_FETCHES, WIDE_FETCHES } from '../../chips/mc6847/timing';
import { Mc6883 } from '../../chips/mc6883/mc6883';
import { SamSource } from './sam-source';

/** The SAM's and the VDG's settings together, in a programmer's terms. */
export interface VideoMode {
  /** "PMODE 4", "text", "semigraphics 24". */
  name: string;
  graphics: boolean;
  wide: boolean;
  /** In pixels for graphics, otherwise in character cells. */
  columns: number;
  rows: number;
  colours: number;
  bytesPerLine: number;
  /** The address at which each of the 192 lines begins. */
  lineAddresses: number[];
  lastAddress: number;
}

/** By PMODE: the SAM's V, and whether the VDG is wide and in colour. */
const PMODES = [
  { v: 3, wide: true, colours: 2 },
  { v: 4, wide: false, colours: 4 },
  { v: 5, wide: true, colours: 2 },
  { v: 6, wide: false, colours: 4 },
  { v: 6, wide: false, colours: 2 },
];

const SEMIGRAPHICS_BY_V: Readonly<Partial<Record<number, number>>> = { 2: 8, 4: 12, 6: 24 };

/** Measures the mode by running a spare counter through a field. */
export function videoMode(machineSam: Mc6883, pins: number): VideoMode {
  const wide = isWide(pins);
  const bytesPerLine = wide ? 16 : 32;
  const sam = new Mc6883(machineSam.mode7);
  sam.restore(machineSam.save());
  sam.fieldSyncRose();
  const source = new SamSource(sam, new Uint8Array(1));
  const lineAddresses: number[] = [];
  let extent = 0;
  for (let line = 0; line < ACTIVE_AREA.height; line++) {
    lineAddresses.push(sam.counter.address);
    for (let fetch = 0; fetch < (wide ? WIDE_FETCHES : NARROW_FETCHES); fetch++) {
      if (fetch < bytesPerLine) extent = Math.max(extent, (sam.counter.address - sam.videoBase) & 0xffff);
      source.skip(1);
    }
    sam.counter.horizontalSync();
  }

  const graphics = (pins & Pin.Graphics) !== 0;
  const graphicsColours = pins & Pin.Gm0 ? 2 : 4;
  const v = sam.field('V');
  const pmode = PMODES.findIndex(
    (mode) => mode.v === v && mode.wide === wide && mode.colours === graphicsColours,
  );
  const graphicsName = pmode >= 0 ? `PMODE ${pmode}` : GRAPHICS_MODE_NAMES[graphicsMode(pins)];
  return {
    name: graphics ? graphicsName : textName(v, pins),
    graphics,
    wide,
    columns: graphics ? (bytesPerLine * 16) / graphicsColours : bytesPerLine,
    rows: new Set(lineAddresses).size,
    colours: graphics ? graphicsColours : 9,
    bytesPerLine,
    lineAddresses,
    lastAddress: (sam.videoBase + extent) & 0xffff,
  };
}

function textName(v: number, pins: number): string {
  if (pins & Pin.Gm0) return 'semigraphics 6';
  const semigraphics = SEMIGRAPHICS_BY_V[v];
  return semigraphics ? `semigraphics ${semigraphics}` : 'text';
}
