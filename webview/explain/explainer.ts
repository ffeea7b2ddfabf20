import { type Point, type Scan, VDG_NAME } from '../../src/chips/picture';
import type { ScreenStatus } from '../../src/protocol/screen-messages';
import type { Tools } from '../controls/tools';
import { ask } from '../host';
import { LatestOnly, RUNNING_REST_MS } from '../latest-only';
import type { Bitmap } from '../picture/bitmap';
import type { Monitor } from '../picture/monitor';
import { stripBeside, stripWithin } from './band-shapes';
import { describeBand, openBand } from './bands';
import { BeamTool } from './beam-tool';
import { type PixelQuestion, PixelTool } from './pixel-tool';
import { Surface, type Target } from './surface';
import { describeBriefly, describePlace } from './wording';

/** In CSS pixels. A press that moves further is a drag. */
const CLICK_SLACK = 4;

/** Says what is under the pointer, and who put it there. */
export class Explainer {
  readonly readout = document.createElement('div');
  readonly pixelTool: PixelTool;
  readonly beamTool: BeamTool;
  /** The pointer is playing a game. */
  mouseIsJoystick = false;
  private readonly surfaces: Surface[];
  private readonly hovers = new LatestOnly();
  private status?: ScreenStatus;
  private display = VDG_NAME;
  private scan?: Scan;
  private pointer?: { surface: Surface; event: MouseEvent };

  constructor(
    monitor: Monitor,
    bitmap: Bitmap,
    private readonly tools: Pick<Tools<'Pixel' | 'Beam'>, 'borrow' | 'release'>,
  ) {
    this.readout.className = 'readout';
    this.beamTool = new BeamTool(bitmap, () => this.draw());
    this.pixelTool = new PixelTool(bitmap, {
      pick: (point) => {
        this.choosePixel(point);
        monitor.bring(point);
      },
      closed: () => {
        tools.release('Pixel');
        this.draw();
      },
    });
    this.surfaces = [
      new Surface(monitor, this.beamTool, stripWithin),
      new Surface(this.beamTool.map, this.beamTool, (_, scan) => stripBeside(scan)),
    ];
    for (const surface of this.surfaces) this.listenTo(surface);
    this.refresh();
  }

  /** Undefined while there is no session. */
  showMachine(status: ScreenStatus | undefined): void {
    const resumed = status?.running && !this.status?.running;
    this.status = status;
    if (!status) this.scan = undefined;
    if (!status || resumed) this.forgetChoice();
    this.refresh();
  }

  showDisplay(display: string): void {
    this.display = display;
    this.scan = undefined;
    this.forgetChoice();
    this.refresh();
  }

  /** A new frame has come, with the beam's place if it is part of the way through. */
  showScan(scan: Scan | undefined): void {
    if (!scan && !this.scan) return;
    this.scan = scan;
    this.draw();
  }

  /** The machine has moved on or changed. */
  refresh(): void {
    this.beamTool.refresh(this.status, this.display);
    this.hover(this.pointer);
  }

  private listenTo(surface: Surface): void {
    const { stage } = surface.monitor;
    stage.addEventListener('pointermove', (event) => this.hover({ surface, event }));
    stage.addEventListener('pointerleave', () => this.hover(undefined));
    stage.addEventListener('pointerdown', (event) => this.press(surface.targetAt(event), event));
    surface.monitor.onLayout = () => this.draw();
  }

  private hover(pointer: Explainer['pointer']): void {
    this.pointer = pointer;
    this.hovers.run(async () => {
      const running = this.status?.running;
      const target = this.status && pointer?.surface.targetAt(pointer.event);
      const playing = running && this.mouseIsJoystick && !pointer?.event.altKey && !target?.band;
      const text = target && !playing ? await this.describe(target) : undefined;
      this.readout.textContent = text ?? '';
      if (!text) this.pixelTool.hover(undefined);
      else if (running) await new Promise((resolve) => setTimeout(resolve, RUNNING_REST_MS));
    });
  }

  private async describe({ band, mark, pixel }: Target): Promise<string | undefined> {
    if (band) return describeBand(band);
    if (mark) return `${mark.text} · ${describePlace(mark.caller ?? mark.by)}`;
    const question = this.questionAbout(pixel);
    const body = question && (await ask('wyvern/pixel', question));
    this.pixelTool.hover({ ...pixel, cell: body?.pixel?.cell });
    return body && describeBriefly(body);
  }

  private press(target: Target | undefined, down: PointerEvent): void {
    const { status } = this;
    if (!target || !status || down.button !== 0 || (status.running && !down.altKey && !target.band)) return;
    // Otherwise it would be the fire button too, which in the past would start a new future.
    down.stopPropagation();
    const release = ({ clientX, clientY }: PointerEvent): void => {
      if (Math.hypot(clientX - down.clientX, clientY - down.clientY) <= CLICK_SLACK) this.open(target);
    };
    window.addEventListener('pointerup', release, { once: true });
  }

  private open({ band, mark, pixel }: Target): void {
    if (band) {
      openBand(band);
    } else if (mark) {
      this.pixelTool.close();
      this.tools.borrow('Beam');
      this.beamTool.choose(mark);
    } else {
      this.choosePixel(pixel);
    }
  }

  private choosePixel(point: Point): void {
    const question = this.questionAbout(point);
    if (!question) return;
    this.tools.borrow('Pixel');
    void this.pixelTool.choose(question);
    this.beamTool.choose(undefined);
  }

  private forgetChoice(): void {
    this.pixelTool.close();
    this.beamTool.choose(undefined);
    this.tools.release('Beam');
  }

  private questionAbout({ x, y }: Point): PixelQuestion | undefined {
    return this.status && { display: this.display, view: this.status.view, x, y };
  }

  private draw(): void {
    const { beamTool, pixelTool, scan } = this;
    beamTool.frameMap(scan?.area);
    for (const surface of this.surfaces) surface.draw(scan?.beam, beamTool.chosen ?? pixelTool.chosen);
  }
}
