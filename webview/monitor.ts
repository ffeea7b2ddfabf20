import type { Picture } from '../src/chips/picture';
import { withArtifacts, type ArtifactPhase } from '../src/machine/video/artifacts';
import { fit } from './fit';
import { paintRgba } from './rgba';

/**
 * Shows pictures as large as there is room for. Each is enlarged by a whole factor without smoothing, and
 * the browser shrinks that to fit: pixels stay sharp and even, where one fractional step would drop some.
 */
export class Monitor {
  readonly element = document.createElement('main');
  private readonly canvas = document.createElement('canvas');
  private readonly native = document.createElement('canvas');
  private image?: ImageData;
  private picture?: Picture;
  private phase: ArtifactPhase = 'none';
  private pendingDraw = 0;
  private room = { width: 0, height: 0 };

  constructor() {
    this.canvas.role = 'img';
    this.canvas.ariaLabel = "The machine's screen";
    this.canvas.hidden = true;
    this.element.append(this.canvas);
    new ResizeObserver(([{ contentRect }]) => {
      this.room = contentRect;
      this.draw();
    }).observe(this.element);
  }

  /** Of the pictures that arrive between two of the browser's frames, only the last is drawn. */
  show(picture: Picture): void {
    this.picture = picture;
    cancelAnimationFrame(this.pendingDraw);
    this.pendingDraw = requestAnimationFrame(() => this.draw());
  }

  setArtifacts(phase: ArtifactPhase): void {
    if (phase === this.phase) return;
    this.phase = phase;
    this.draw();
  }

  /** Where a point of the page is, from 0 to 1 across and down the part inside the border. */
  locate({ clientX, clientY }: MouseEvent): { x: number; y: number } | undefined {
    const box = this.canvas.getBoundingClientRect();
    if (!this.picture || box.width === 0) return undefined;
    const { width, height, active } = this.picture;
    return {
      x: (((clientX - box.left) / box.width) * width - active.x) / active.width,
      y: (((clientY - box.top) / box.height) * height - active.y) / active.height,
    };
  }

  private paintNative(picture: Picture): void {
    const { width, height } = picture;
    if (this.image?.width !== width || this.image.height !== height) {
      this.image = new ImageData(width, height);
      resize(this.native, width, height);
    }
    paintRgba(picture, this.image.data.buffer);
    this.native.getContext('2d')?.putImageData(this.image, 0, 0);
  }

  private draw(): void {
    const { canvas, picture, room } = this;
    const context = canvas.getContext('2d', { alpha: false });
    if (!picture?.pixels.length || !context || room.width === 0 || room.height === 0) return;
    this.paintNative(withArtifacts(picture, this.phase));
    const shown = fit(picture, room);
    const enlarged = (native: number, css: number): number =>
      native * Math.max(1, Math.ceil((css * devicePixelRatio) / native));
    resize(canvas, enlarged(picture.width, shown.width), enlarged(picture.height, shown.height));
    canvas.style.width = `${shown.width}px`;
    canvas.style.height = `${shown.height}px`;
    canvas.hidden = false;
    context.imageSmoothingEnabled = false;
    context.drawImage(this.native, 0, 0, canvas.width, canvas.height);
  }
}

/** Setting a canvas's size reallocates it even when the size is the same. */
function resize(canvas: HTMLCanvasElement, width: number, height: number): void {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}
