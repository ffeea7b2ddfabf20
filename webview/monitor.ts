import type { Picture, Point, Rectangle } from '../src/chips/picture';
import { withArtifacts, type ArtifactPhase } from '../src/machine/video/artifacts';
import { enclosing, fit, type Size } from './fit';
import { paintRgba } from './rgba';

/**
 * Shows pictures as large as there is room for. Each is enlarged by a whole factor without smoothing, and
 * the browser shrinks that to fit: pixels stay sharp and even, where one fractional step would drop some.
 */
export class Monitor {
  readonly element = document.createElement('main');
  /** Holds the picture, and anything that surrounds it. */
  readonly stage = document.createElement('div');
  /** What the stage covers, in the picture's coordinates. */
  extent?: Rectangle;
  /** Called when `extent` has changed. */
  onLayout?: () => void;
  private surrounding?: Rectangle;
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
    this.stage.className = 'stage';
    this.stage.append(this.canvas);
    this.element.append(this.stage);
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

  /** Shrinks the picture to make room for an area about it, such as the blanking. */
  surround(area: Rectangle | undefined): void {
    if (JSON.stringify(area) === JSON.stringify(this.surrounding)) return;
    this.surrounding = area;
    this.draw();
  }

  /** Where a point of the page is, in the picture's coordinates. */
  pointAt({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point | undefined {
    const box = this.canvas.getBoundingClientRect();
    if (!this.picture || box.width === 0) return undefined;
    const { width, height } = this.picture;
    return { x: ((clientX - box.left) / box.width) * width, y: ((clientY - box.top) / box.height) * height };
  }

  /** The same, from 0 to 1 across and down the part inside the border. */
  locate(event: MouseEvent): Point | undefined {
    const [point, active] = [this.pointAt(event), this.picture?.active];
    return (
      point && active && { x: (point.x - active.x) / active.width, y: (point.y - active.y) / active.height }
    );
  }

  /** Returns the picture's size on the page. */
  private layOut({ width, height, pixelAspect }: Picture): Size {
    const whole = { x: 0, y: 0, width, height };
    const extent = enclosing(whole, this.surrounding ?? whole);
    const size = fit({ ...extent, pixelAspect }, this.room);
    const [across, down] = [size.width / extent.width, size.height / extent.height];
    const shown = { width: Math.round(width * across), height: Math.round(height * down) };
    Object.assign(this.stage.style, { width: `${size.width}px`, height: `${size.height}px` });
    Object.assign(this.canvas.style, {
      left: `${Math.round(-extent.x * across)}px`,
      top: `${Math.round(-extent.y * down)}px`,
      width: `${shown.width}px`,
      height: `${shown.height}px`,
    });
    if (JSON.stringify(extent) !== JSON.stringify(this.extent)) {
      this.extent = extent;
      this.onLayout?.();
    }
    return shown;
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
    const shown = this.layOut(picture);
    const enlarged = (native: number, css: number): number =>
      native * Math.max(1, Math.ceil((css * devicePixelRatio) / native));
    resize(canvas, enlarged(picture.width, shown.width), enlarged(picture.height, shown.height));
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
