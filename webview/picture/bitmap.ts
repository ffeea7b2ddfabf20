import type { Picture } from '../../src/chips/picture';
import { withArtifacts, type ArtifactPhase } from '../../src/machine/video/artifacts';
import { paintRgba } from '../rgba';

/** The picture on show, a pixel for a pixel. The monitor, the frame's map and the magnifier all draw from it. */
export class Bitmap {
  readonly canvas = document.createElement('canvas');
  picture?: Picture;
  private readonly listeners: (() => void)[] = [];
  private image?: ImageData;
  private phase: ArtifactPhase = 'none';
  private pendingPaint = 0;

  onPaint(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Of the pictures that arrive between two of the browser's frames, only the last is painted. */
  show(picture: Picture): void {
    cancelAnimationFrame(this.pendingPaint);
    this.pendingPaint = requestAnimationFrame(() => this.paint(picture));
  }

  setArtifacts(phase: ArtifactPhase): void {
    if (phase === this.phase) return;
    this.phase = phase;
    if (this.picture) this.paint(this.picture);
  }

  private paint(picture: Picture): void {
    const { width, height, pixels } = picture;
    if (pixels.length === 0) return;
    if (this.image?.width !== width || this.image.height !== height) {
      this.image = new ImageData(width, height);
      resize(this.canvas, width, height);
    }
    this.picture = picture;
    paintRgba(withArtifacts(picture, this.phase), this.image.data.buffer);
    this.canvas.getContext('2d')?.putImageData(this.image, 0, 0);
    for (const listener of this.listeners) listener();
  }
}

/** Setting a canvas's size reallocates it even when the size is the same. */
export function resize(canvas: HTMLCanvasElement, width: number, height: number): void {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}
