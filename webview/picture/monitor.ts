import type { Picture, Point, Rectangle } from '../../src/chips/picture';
import type { Border } from '../../src/protocol/choices';
import { type Bitmap, resize } from './bitmap';
import { enclosing, fit, framed, type Size, type Zoom, zoomedPixel } from './geometry';

export interface Framing {
  border: Border;
  zoom: Zoom;
  /** An area about the picture that is to be in sight too, such as the blanking. */
  surrounding?: Rectangle;
}

export interface Layout {
  /** What the stage covers, in the picture's coordinates. */
  extent: Rectangle;
  /** A pixel's size on the page, and the zoom that fitting the picture comes to. */
  scale: Size;
  fitted: number;
}

type PagePoint = Pick<MouseEvent, 'clientX' | 'clientY'>;

/** Shows the bitmap, fitted to the room that it is given or zoomed and scrolling within it. */
export class Monitor {
  readonly scroller = document.createElement('div');
  /** Holds the picture, and anything that surrounds it. */
  readonly stage = document.createElement('div');
  layout?: Layout;
  /** Called when `layout` has changed. */
  onLayout?: () => void;
  private readonly canvas = document.createElement('canvas');
  private framing: Framing = { border: 'full', zoom: 'fit' };
  private room = { width: 0, height: 0 };

  constructor(
    readonly element: HTMLElement,
    private readonly bitmap: Bitmap,
    label: string,
  ) {
    const { canvas, stage, scroller } = this;
    Object.assign(canvas, { role: 'img', ariaLabel: label });
    Object.assign(stage, { className: 'stage', hidden: true });
    Object.assign(scroller, { className: 'scroller', tabIndex: -1 });
    stage.append(canvas);
    scroller.append(stage);
    element.append(scroller);
    bitmap.onPaint(() => this.draw());
    new ResizeObserver(([{ contentRect }]) => {
      this.room = contentRect;
      this.draw();
    }).observe(element);
  }

  frame(change: Partial<Framing>): void {
    const framing = { ...this.framing, ...change };
    if (JSON.stringify(framing) === JSON.stringify(this.framing)) return;
    this.framing = framing;
    this.scroller.classList.toggle('zoomed', framing.zoom !== 'fit');
    this.draw();
  }

  /** Where a point of the page is, in the picture's coordinates. */
  pointAt({ clientX, clientY }: PagePoint): Point | undefined {
    const box = this.canvas.getBoundingClientRect();
    const { picture } = this.bitmap;
    if (!picture || box.width === 0) return undefined;
    const { width, height } = picture;
    return { x: ((clientX - box.left) / box.width) * width, y: ((clientY - box.top) / box.height) * height };
  }

  /** The same, from 0 to 1 across and down the part inside the border. */
  locate(event: PagePoint): Point | undefined {
    const [point, active] = [this.pointAt(event), this.bitmap.picture?.active];
    return (
      point && active && { x: (point.x - active.x) / active.width, y: (point.y - active.y) / active.height }
    );
  }

  /** Scrolls a point of the picture as near as it will go to a point of the page, or to the middle. */
  bring(point: Point, to: PagePoint = this.middle): void {
    const [there, scale] = [this.pointAt(to), this.layout?.scale];
    if (there && scale)
      this.scroller.scrollBy((point.x - there.x) * scale.width, (point.y - there.y) * scale.height);
  }

  get middle(): PagePoint {
    const { x, y, width, height } = this.scroller.getBoundingClientRect();
    return { clientX: x + width / 2, clientY: y + height / 2 };
  }

  private layOut(picture: Picture): Layout {
    const { border, zoom, surrounding } = this.framing;
    const { pixelAspect } = picture;
    const shown = framed(picture, border);
    const extent = enclosing(shown, surrounding ?? shown);
    const size = fit({ ...extent, pixelAspect }, this.room);
    const fitted = { width: size.width / extent.width, height: size.height / extent.height };
    const scale = zoom === 'fit' ? fitted : zoomedPixel(zoom, pixelAspect, devicePixelRatio);
    const sized = ({ width, height }: Size): Partial<CSSStyleDeclaration> => ({
      width: `${width * scale.width}px`,
      height: `${height * scale.height}px`,
    });
    Object.assign(this.stage.style, sized(extent));
    Object.assign(this.canvas.style, sized(picture), {
      left: `${-extent.x * scale.width}px`,
      top: `${-extent.y * scale.height}px`,
    });
    return { extent, scale, fitted: fitted.width / zoomedPixel(1, 1, devicePixelRatio).width };
  }

  /**
   * To fit, the picture is enlarged by a whole factor without smoothing, and the browser shrinks that: pixels
   * stay sharp and even, where one fractional step would drop some.
   */
  private draw(): void {
    const { canvas, room } = this;
    const { picture } = this.bitmap;
    const context = canvas.getContext('2d', { alpha: false });
    if (!picture || !context || room.width === 0 || room.height === 0) return;
    const layout = this.layOut(picture);
    const factor = (css: number): number =>
      this.framing.zoom === 'fit' ? Math.max(1, Math.ceil(css * devicePixelRatio)) : 1;
    resize(canvas, picture.width * factor(layout.scale.width), picture.height * factor(layout.scale.height));
    context.imageSmoothingEnabled = false;
    context.drawImage(this.bitmap.canvas, 0, 0, canvas.width, canvas.height);
    this.stage.hidden = false;
    if (JSON.stringify(layout) === JSON.stringify(this.layout)) return;
    this.layout = layout;
    this.onLayout?.();
  }
}
