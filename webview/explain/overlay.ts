import type { Point, Rectangle } from '../../src/chips/picture';
import type { EventKind, MarkBody } from '../../src/protocol/picture-messages';
import type { Size } from '../picture/geometry';

export const MARK_NAMES: Readonly<Record<EventKind, string>> = {
  pia0: 'PIA0',
  pia1: 'PIA1',
  sam: 'SAM',
  board: 'Board',
  interrupt: 'Interrupt',
};

export interface Fill {
  colour: string;
  /** An SVG path. */
  outline: string;
}

export interface Drawing {
  /** What the overlay covers, in the picture's coordinates. */
  extent: Rectangle;
  /** A pixel's size on the page. */
  scale: Size;
  beam?: Point;
  bands: readonly Fill[];
  marks: readonly MarkBody[];
  chosen?: Point;
}

const SVG = 'http://www.w3.org/2000/svg';

/** A line of no length, which its round or square ends make a dot whatever the scale. */
const dot = ({ x, y }: Point): string => `M${x + 0.5} ${y + 0.5}h0`;

/** In CSS pixels. A marker stands clear of its pixel, so as not to hide it or its neighbours. */
const [CLEARANCE, ARM] = [5, 7];

function ring({ x, y }: Point, { width, height }: Size): string {
  const [across, down] = [CLEARANCE / width, CLEARANCE / height];
  const half = (by: number): string => `a${across} ${down} 0 0 0 ${by} 0`;
  return `M${x + 0.5 - across} ${y + 0.5}${half(2 * across)}${half(-2 * across)}`;
}

function crosshair({ x, y }: Point, { width, height }: Size): string {
  const arms = (side: number): string =>
    `M${x + 0.5 + side * (0.5 + CLEARANCE / width)} ${y + 0.5}h${(side * ARM) / width}` +
    `M${x + 0.5} ${y + 0.5 + side * (0.5 + CLEARANCE / height)}v${(side * ARM) / height}`;
  return arms(-1) + arms(1);
}

/** The beam, the bands, the marks and the chosen pixel, drawn over the picture and its blanking. */
export class Overlay {
  readonly element = document.createElementNS(SVG, 'svg');

  constructor() {
    this.element.setAttribute('preserveAspectRatio', 'none');
    this.element.ariaHidden = 'true';
  }

  draw({ extent, scale, beam, bands, marks, chosen }: Drawing): void {
    const { x, y, width, height } = extent;
    this.element.setAttribute('viewBox', `${x} ${y} ${width} ${height}`);
    this.element.replaceChildren();
    for (const { outline, colour } of bands) this.add('band', outline, colour);
    if (beam) {
      this.add('undrawn', `M${beam.x} ${beam.y}H${x + width}V${y + height}H${x}V${beam.y + 1}H${beam.x}Z`);
      this.add('beam-line', `M${x} ${beam.y + 0.5}h${width}`);
    }
    this.add('mark-edge', marks.map(dot).join(''));
    for (const kind of Object.keys(MARK_NAMES)) {
      this.add(
        `mark ${kind}`,
        marks
          .filter((mark) => mark.kind === kind)
          .map(dot)
          .join(''),
      );
    }
    if (beam) this.addEdged('beam', ring(beam, scale));
    if (chosen) this.addEdged('chosen', crosshair(chosen, scale));
  }

  private addEdged(className: string, outline: string): void {
    for (const part of ['edge', className]) this.add(part, outline);
  }

  private add(className: string, outline: string, fill = ''): void {
    if (!outline) return;
    const path = this.element.appendChild(document.createElementNS(SVG, 'path'));
    path.setAttribute('class', className);
    path.setAttribute('d', outline);
    path.style.fill = fill;
  }
}
