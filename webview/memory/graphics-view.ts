import type { ScreenFormat } from '../../src/machine/video/screen-format';
import { Dropdown } from '../controls/widgets';
import { paintRgba } from '../rgba';
import { element } from '../element';
import { type GraphicsChoices, settleChoices } from './graphics-choices';
import { addressOfPixel, drawBytes, type Layout, PIXEL_FORMATS } from './pixel-formats';

const MOST_ZOOM = 16;

/** Memory as a picture, from a start address. */
export class GraphicsView {
  private format = PIXEL_FORMATS[0];
  private readonly layout: Layout = {
    start: 0,
    width: this.format.width,
    height: this.format.height,
    colourSet: 0,
  };
  private readonly choices: GraphicsChoices = {};
  private screen?: ScreenFormat;
  private inControls = '';
  private bytes: Uint8Array = new Uint8Array();

  private readonly canvas = element('canvas', { role: 'img', ariaLabel: 'Memory as graphics' });
  private readonly stage = element('div', { className: 'stage' }, this.canvas);
  private readonly formats = new Dropdown<string>('Mode', String, (name) =>
    this.choose({ format: PIXEL_FORMATS.find((format) => format.name === name) }),
  );
  private readonly colourSets = new Dropdown<number>('Colour set', String, (colourSet) =>
    this.choose({ colourSet }),
  );
  private readonly width = this.numberBox('width', 'Bytes across', 256);
  private readonly height = this.numberBox('height', 'Rows', 512);
  readonly element = element(
    'section',
    { className: 'graphics' },
    element(
      'div',
      { className: 'bar' },
      this.formats.element,
      element('label', {}, this.width, 'bytes ×'),
      element('label', {}, this.height, 'rows'),
      this.colourSets.withLabel(),
    ),
    this.stage,
  );

  constructor(events: { point(address: number, x: number, y: number): void; pick(address: number): void }) {
    const locate = ({ offsetX, offsetY }: MouseEvent): [number, number, number] => {
      const { width, height, clientWidth, clientHeight } = this.canvas;
      const x = Math.floor((offsetX * width) / clientWidth);
      const y = Math.floor((offsetY * height) / clientHeight);
      return [addressOfPixel(this.format, this.layout, x, y), x, y];
    };
    this.canvas.addEventListener('mousemove', (event) => events.point(...locate(event)));
    this.canvas.addEventListener('click', (event) => events.pick(locate(event)[0]));
    new ResizeObserver(() => this.draw()).observe(this.stage);
    this.settle();
  }

  show(bytes: Uint8Array, screen: ScreenFormat | undefined, start = this.layout.start): void {
    this.bytes = bytes;
    this.screen = screen;
    this.layout.start = start;
    this.settle();
  }

  private numberBox(dimension: 'width' | 'height', title: string, most: number): HTMLInputElement {
    const box = element('input', {
      type: 'number',
      title,
      ariaLabel: title,
      min: '1',
      max: String(most),
      required: true,
    });
    box.addEventListener('input', () => {
      if (box.validity.valid) this.choose({ [dimension]: box.valueAsNumber });
    });
    return box;
  }

  private choose(choice: GraphicsChoices): void {
    Object.assign(this.choices, choice);
    this.settle();
  }

  private settle(): void {
    const { format, ...layout } = settleChoices(this.choices, this.screen);
    this.format = format;
    Object.assign(this.layout, layout);
    const signature = JSON.stringify([format.name, layout]);
    // A running machine must not undo what is half typed or half chosen.
    if (signature !== this.inControls) this.showInControls();
    this.inControls = signature;
    this.draw();
  }

  private showInControls(): void {
    const { width, height, colourSet } = this.layout;
    this.formats.show(
      PIXEL_FORMATS.map(({ name }) => name),
      this.format.name,
    );
    this.colourSets.show([0, 1], colourSet);
    this.width.valueAsNumber = width;
    this.height.valueAsNumber = height;
  }

  private draw(): void {
    const { canvas, format, stage } = this;
    if (!stage.offsetWidth) return;
    const picture = drawBytes(this.bytes, format, this.layout);
    const image = new ImageData(picture.width, picture.height);
    paintRgba(picture, image.data.buffer);
    Object.assign(canvas, { width: picture.width, height: picture.height });
    canvas.getContext('2d')?.putImageData(image, 0, 0);
    const [width, height] = [picture.width * format.aspect, picture.height];
    const fit = Math.min((stage.offsetWidth - 24) / width, (stage.offsetHeight - 8) / height, MOST_ZOOM);
    const zoom = Math.max(1, Math.floor(fit));
    Object.assign(canvas.style, { width: `${width * zoom}px`, height: `${height * zoom}px` });
  }
}
