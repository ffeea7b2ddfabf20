import type { Point, Rectangle } from '../../src/chips/picture';
import type { BandBody, PictureBodies } from '../../src/protocol/picture-messages';
import { counted, percent } from '../../src/base/figures';
import { textButton } from '../controls/widgets';
import { ask, post } from '../host';
import { LatestOnly, RUNNING_REST_MS } from '../latest-only';
import { bandOutline, lineAtPoint } from './band-shapes';
import type { Fill } from './overlay';

const IDLE_COLOUR = '#23262b';
/** Keeps any number of hues well apart. */
const GOLDEN_ANGLE = 137.5;
const MOST_IN_LEGEND = 12;

/** Which routine ran on which scan lines: the strip, its button and its legend. */
export class Bands {
  readonly button = textButton('Bands', 'Show which routine ran on which scan lines', () => {
    this.on = !this.on;
    this.refresh(this.subject);
  });
  readonly legend = document.createElement('div');
  private readonly asking = new LatestOnly();
  /** By name, so that a routine keeps its colour from frame to frame. */
  private readonly colours = new Map<string, string>();
  private readonly entries = new Map<string, HTMLButtonElement>();
  private on = false;
  private frame?: PictureBodies['wyvern/frameBands'];
  private subject?: { display: string; running: boolean };

  constructor(private readonly changed: () => void) {
    this.legend.className = 'legend band-legend';
    this.legend.hidden = true;
  }

  /** The scan that the bands are of. */
  get area(): Rectangle | undefined {
    return this.frame?.scan.area;
  }

  fills(strip: Rectangle): Fill[] {
    return this.byRoutine().map(({ bands }) => ({
      colour: this.colourOf(bands[0]),
      outline: bands.map((band) => bandOutline(band, strip)).join(''),
    }));
  }

  /** `subject` is undefined while there is no session. */
  refresh(subject: Bands['subject']): void {
    this.subject = subject;
    this.button.disabled = !subject;
    this.button.ariaPressed = String(this.on);
    if (!this.on && !this.frame) return;
    this.asking.run(async () => {
      const { display, running } = this.subject ?? {};
      const frame = this.on && display ? await ask('wyvern/frameBands', { display }) : undefined;
      this.frame = display === this.subject?.display ? frame : undefined;
      this.showLegend();
      this.changed();
      if (running) await new Promise((resolve) => setTimeout(resolve, RUNNING_REST_MS));
    });
  }

  at(point: Point, strip: Rectangle): BandBody | undefined {
    const line = lineAtPoint(point, strip);
    return line === undefined
      ? undefined
      : this.frame?.bands.find(({ from, to }) => from <= line && line < to);
  }

  private byRoutine(): { name: string; bands: BandBody[]; cycles: number }[] {
    const routines = new Map<string, { name: string; bands: BandBody[]; cycles: number }>();
    for (const band of this.frame?.bands ?? []) {
      const routine = routines.get(band.name) ?? { name: band.name, bands: [], cycles: 0 };
      routine.bands.push(band);
      routine.cycles += band.cycles;
      routines.set(band.name, routine);
    }
    return [...routines.values()].sort((a, b) => b.cycles - a.cycles);
  }

  private colourOf({ name, kind }: BandBody): string {
    if (kind === 'idle') return IDLE_COLOUR;
    const colour =
      this.colours.get(name) ??
      `oklch(${this.colours.size % 2 ? 0.82 : 0.68} 0.16 ${250 + this.colours.size * GOLDEN_ANGLE})`;
    this.colours.set(name, colour);
    return colour;
  }

  /** Entries are kept and stay in place, so that one can be clicked while the machine runs. */
  private showLegend(): void {
    const routines = this.byRoutine();
    const all = routines.reduce((sum, { cycles }) => sum + cycles, 0);
    const listed = routines.slice(0, MOST_IN_LEGEND);
    for (const [name, entry] of this.entries) entry.hidden = !listed.some((each) => each.name === name);
    for (const { name, bands, cycles } of listed) {
      const entry = this.entries.get(name) ?? this.legend.appendChild(document.createElement('button'));
      this.entries.set(name, entry);
      entry.className = 'kind';
      entry.textContent = `${name} ${percent(cycles, all)}`;
      entry.title = counted(cycles, 'cycle');
      entry.style.setProperty('--mark', this.colourOf(bands[0]));
      entry.onclick = () => openBand(bands[0]);
    }
    this.legend.hidden = !this.frame;
  }
}

export function describeBand({ name, from, to, cycles, source, line }: BandBody): string {
  const [first, last] = [Math.floor(from), Math.ceil(to) - 1];
  const lines = last > first ? `lines ${first}–${last}` : `line ${first}`;
  return [name, lines, counted(cycles, 'cycle'), ...(source ? [`${source.name}:${line}`] : [])].join(' · ');
}

export function openBand({ source, line }: BandBody): void {
  if (source && line) post({ kind: 'showSource', source, line });
}
