import { GRAPHICS_MODE_NAMES, graphicsMode, isWide, Pin } from '../../chips/mc6847/modes';
import { ACTIVE_AREA, NARROW_FETCHES, WIDE_FETCHES } from '../../chips/mc6847/timing';
import { COUNTER_MODES, type CounterMode } from '../../chips/mc6883/video-counter';
import { Mc6883 } from '../../chips/mc6883/mc6883';

/** The SAM's and the VDG's settings together, in a programmer's terms. */
export interface VideoMode extends Appearance, Addressing {
  graphics: boolean;
  wide: boolean;
  bytesPerLine: number;
}

interface Appearance {
  /** "PMODE 4", "text", "semigraphics 24". */
  name: string;
  /** In pixels, blocks or characters. */
  columns: number;
  rows: number;
  /** Absent for text. Semigraphics have black as well. */
  colours?: number;
}

interface Addressing {
  /** The address at which each of the 192 lines begins. */
  lineAddresses: number[];
  /** The different steps from one row's address to the next's. */
  increments: number[];
  /** Some line shows the same 16 bytes on its left and on its right. */
  repeats: boolean;
  /** Of the bytes that show. */
  lastAddress: number;
}

/** The pairings that BASIC or the datasheets name, by GM2-GM0. The VDG's part is only its width and its colours. */
const NAMED_GRAPHICS = [
  { name: 'CG1', v: 1, wide: true, colours: 4 },
  { name: 'RG1', v: 1, wide: true, colours: 2 },
  { name: 'CG2', v: 2, wide: false, colours: 4 },
  { name: 'PMODE 0', v: 3, wide: true, colours: 2 },
  { name: 'PMODE 1', v: 4, wide: false, colours: 4 },
  { name: 'PMODE 2', v: 5, wide: true, colours: 2 },
  { name: 'PMODE 3', v: 6, wide: false, colours: 4 },
  { name: 'PMODE 4', v: 6, wide: false, colours: 2 },
];

const SEMIGRAPHICS_BY_V: Readonly<Partial<Record<number, number>>> = { 2: 8, 4: 12, 6: 24 };
const SEMIGRAPHICS_6_LINES = 4;

export function videoMode(sam: Mc6883, pins: number): VideoMode {
  const wide = isWide(pins);
  const graphics = (pins & Pin.Graphics) !== 0;
  const addressing = measure(sam, wide);
  const appearance = graphics ? graphicsAppearance : textAppearance;
  return {
    graphics,
    wide,
    bytesPerLine: wide ? 16 : 32,
    ...addressing,
    ...appearance(sam.counterMode, pins, addressing.lineAddresses),
  };
}

/** The mode as the datasheets name it: `RG6`, `SG24`. */
export function datasheetName(v: number, pins: number): string {
  if (pins & Pin.Graphics) return GRAPHICS_MODE_NAMES[graphicsMode(pins)];
  const blocks = pins & Pin.Gm0 ? 6 : SEMIGRAPHICS_BY_V[v];
  return blocks ? `SG${blocks}` : 'Text';
}

/** "RG6 usually has V=6", where the SAM has some other V. */
export function unusualPairing(v: number, pins: number): string | undefined {
  if (!(pins & (Pin.Graphics | Pin.Gm0)) && SEMIGRAPHICS_BY_V[v]) return undefined;
  const usual = pins & Pin.Graphics ? NAMED_GRAPHICS[graphicsMode(pins)].v : 0;
  return v === usual ? undefined : `${datasheetName(v, pins)} usually has V=${usual}`;
}

/** Runs a spare counter through a field. */
function measure(machineSam: Mc6883, wide: boolean): Addressing {
  const sam = new Mc6883(machineSam.mode7);
  sam.restore(machineSam.save());
  sam.fieldSyncRose();
  const { counter, videoBase } = sam;
  const lineAddresses: number[] = [];
  let extent = 0;
  let repeats = false;
  for (let line = 0; line < ACTIVE_AREA.height; line++) {
    lineAddresses.push(counter.address);
    for (let fetch = 0; fetch < (wide ? WIDE_FETCHES : NARROW_FETCHES); fetch++) {
      if (fetch < (wide ? 16 : 32)) {
        extent = Math.max(extent, (counter.address - videoBase) & 0xffff);
        repeats ||= fetch > 0 && counter.address === lineAddresses[line];
      }
      counter.count(1);
    }
    counter.horizontalSync();
  }
  const steps = lineAddresses.slice(1).map((address, line) => (address - lineAddresses[line]) & 0xffff);
  const increments = [...new Set(steps)].filter((step) => step !== 0);
  return { lineAddresses, increments, repeats, lastAddress: (videoBase + extent) & 0xffff };
}

function graphicsAppearance(counter: CounterMode, pins: number, lineAddresses: number[]): Appearance {
  const wide = isWide(pins);
  const colours = pins & Pin.Gm0 ? 2 : 4;
  const named = NAMED_GRAPHICS.find(
    (mode) => COUNTER_MODES[mode.v] === counter && mode.wide === wide && mode.colours === colours,
  );
  const columns = (wide ? 256 : 512) / colours;
  return { name: named?.name ?? 'graphics', columns, rows: new Set(lineAddresses).size, colours };
}

function textAppearance(counter: CounterMode, pins: number, lineAddresses: number[]): Appearance {
  if (pins & Pin.Gm0) {
    const startsRow = (address: number, line: number): boolean =>
      line % SEMIGRAPHICS_6_LINES === 0 || address !== lineAddresses[line - 1];
    // D7 both selects semigraphics and is the top bit of the colour, which leaves two of the four.
    return { name: 'semigraphics 6', columns: 64, rows: lineAddresses.filter(startsRow).length, colours: 2 };
  }
  const rows = new Set(lineAddresses).size;
  const blocks = SEMIGRAPHICS_BY_V[COUNTER_MODES.indexOf(counter)];
  if (blocks) return { name: `semigraphics ${blocks}`, columns: 64, rows, colours: 8 };
  return { name: counter === COUNTER_MODES[0] ? 'text' : 'sliced text', columns: 32, rows };
}
