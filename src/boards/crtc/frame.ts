import type { Picture } from '../../chips/picture';
import type { Monitor } from './video-circuit';

/** The registers allow over 4,000 lines of 256 characters. What no monitor could show is cut off. */
export const MAX_WIDTH = 1280;
export const MAX_HEIGHT = 1024;

export const BORDER_WIDTH = 24;
export const BORDER_HEIGHT = 16;

/** The displayed lines of one frame. Each has its own length, as the registers may change at any time. */
export class Frame {
  /** `MAX_WIDTH` to a line. */
  readonly dots = new Uint8Array(MAX_WIDTH * MAX_HEIGHT);
  readonly widths = new Uint16Array(MAX_HEIGHT);
  height = 0;
  /** The border's colour at the end of each of the field's `lines`, displayed or not. */
  readonly borders = new Uint8Array(MAX_HEIGHT);
  lines = 1;
  /** Made of two fields, so its lines are half as far apart. */
  interlaced = false;
  private pixels = new Uint8Array(0);

  clear(): void {
    if (this.height > 0) this.widths.fill(0, 0, this.height);
    this.height = 0;
  }

  /** Lays another frame's dots over this one's, with its border down to a line. */
  overlay(other: Frame, borderLines: number): void {
    for (let y = 0; y < other.height; y++) {
      this.dots.set(other.dots.subarray(y * MAX_WIDTH, y * MAX_WIDTH + other.widths[y]), y * MAX_WIDTH);
      this.widths[y] = Math.max(this.widths[y], other.widths[y]);
    }
    this.height = Math.max(this.height, other.height);
    this.borders.set(other.borders.subarray(0, borderLines));
  }

  /** Sets the lines in their border. The next call reuses the pixels. */
  toPicture(monitor: Monitor): Picture {
    const { palette, pixelAspect } = monitor;
    const empty = this.height === 0;
    const active = {
      x: BORDER_WIDTH,
      y: BORDER_HEIGHT,
      width: empty ? monitor.width : Math.max(...this.widths.subarray(0, this.height)),
      height: empty ? monitor.height : this.height,
    };
    const width = active.width + 2 * BORDER_WIDTH;
    const height = active.height + 2 * BORDER_HEIGHT;
    if (this.pixels.length !== width * height) this.pixels = new Uint8Array(width * height);
    const { pixels } = this;
    for (let y = 0; y < height; y++) pixels.fill(this.borderAt(y - active.y), y * width, (y + 1) * width);
    for (let y = 0; y < this.height; y++) {
      const line = this.dots.subarray(y * MAX_WIDTH, y * MAX_WIDTH + this.widths[y]);
      pixels.set(line, (active.y + y) * width + active.x);
    }
    const stretch = this.interlaced && !empty ? 2 : 1;
    return { width, height, pixels, palette, active, pixelAspect: pixelAspect * stretch };
  }

  /** The lines above the picture are the last of the field. */
  private borderAt(y: number): number {
    const line = this.interlaced ? y >> 1 : y;
    return this.borders[((line % this.lines) + this.lines) % this.lines];
  }
}
