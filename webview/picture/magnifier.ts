import type { Point, Rectangle } from '../../src/chips/picture';
import { type Bitmap, resize } from './bitmap';
import { zoomedPixel } from './geometry';

const ZOOM = 8;
const STEPS: Readonly<Partial<Record<string, Point>>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** A point of the picture, and the part of it that the same bytes make. */
export interface Magnified extends Point {
  cell?: Rectangle;
}

/** The pixels around one, large, with a line between each byte and the next. */
export class Magnifier {
  readonly element = document.createElement('canvas');
  private subject?: Magnified;

  constructor(
    private readonly bitmap: Bitmap,
    choose: (point: Point) => void,
  ) {
    const { element } = this;
    Object.assign(element, { className: 'magnifier', tabIndex: 0, role: 'application' });
    element.ariaLabel = element.title = 'Magnifier. The arrow keys choose a pixel, and Shift goes by bytes';
    element.addEventListener('keydown', (event) => {
      const [step, from] = [STEPS[event.key], this.centre];
      if (!step || !from) return;
      event.preventDefault();
      const { width = 1, height = 1 } = event.shiftKey ? (from.cell ?? {}) : {};
      choose({ x: from.x + step.x * width, y: from.y + step.y * height });
    });
    element.addEventListener('click', ({ offsetX, offsetY }) => {
      const point = this.transform()
        .inverse()
        .transformPoint({ x: offsetX * devicePixelRatio, y: offsetY * devicePixelRatio });
      choose({ x: Math.floor(point.x), y: Math.floor(point.y) });
    });
    bitmap.onPaint(() => this.draw());
    new ResizeObserver(() => this.draw()).observe(element);
  }

  show(subject: Magnified | undefined): void {
    this.subject = subject;
    this.draw();
  }

  /** Until there is a subject, the first pixel inside the border. */
  private get centre(): Magnified | undefined {
    return this.subject ?? this.bitmap.picture?.active;
  }

  /** From the picture's pixels to the canvas's. */
  private transform(): DOMMatrix {
    const { width, height } = zoomedPixel(
      Math.round(ZOOM * devicePixelRatio),
      this.bitmap.picture?.pixelAspect ?? 1,
      1,
    );
    const { x = 0, y = 0 } = this.centre ?? {};
    const [left, top] = [(this.element.width - width) >> 1, (this.element.height - height) >> 1];
    return new DOMMatrix([width, 0, 0, height, left - x * width, top - y * height]);
  }

  private draw(): void {
    const { element, subject } = this;
    const { picture, canvas } = this.bitmap;
    const context = element.getContext('2d');
    if (!picture || !context || !element.checkVisibility()) return;
    const dots = (css: number): number => Math.round(css * devicePixelRatio);
    resize(element, dots(element.clientWidth), dots(element.clientHeight));
    const transform = this.transform();
    context.reset();
    context.imageSmoothingEnabled = false;
    context.setTransform(transform);
    context.drawImage(canvas, 0, 0);
    if (!subject) return;

    const stroke = (shape: Path2D, colour: string, width: number): void => {
      const path = new Path2D();
      path.addPath(shape, transform);
      // An odd width is sharp only when centred on a dot.
      context.setTransform(new DOMMatrix().translate((width % 2) / 2, (width % 2) / 2));
      Object.assign(context, { strokeStyle: colour, lineWidth: width });
      context.stroke(path);
    };
    if (subject.cell) {
      stroke(byteGrid(subject.cell, picture.active), '#808080c0', 1);
      stroke(outline(subject.cell), 'white', 1);
    }
    const around = outline({ x: subject.x - 0.4, y: subject.y - 0.4, width: 1.8, height: 1.8 });
    stroke(around, 'black', 4);
    stroke(around, '#ff5ce1', 2);
  }
}

function outline({ x, y, width, height }: Rectangle): Path2D {
  return new Path2D(`M${x} ${y}h${width}v${height}h${-width}Z`);
}

/** Lines over the active area, in step with one cell. */
function byteGrid(cell: Rectangle, { x, y, width, height }: Rectangle): Path2D {
  let lines = '';
  for (let at = x + ((cell.x - x) % cell.width); at <= x + width; at += cell.width)
    lines += `M${at} ${y}v${height}`;
  for (let at = y + ((cell.y - y) % cell.height); at <= y + height; at += cell.height)
    lines += `M${x} ${at}h${width}`;
  return new Path2D(lines);
}
