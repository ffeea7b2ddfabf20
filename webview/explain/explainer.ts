import type { Point, Scan } from '../../src/chips/picture';
import type {
  BandBody,
  MarkBody,
  PictureArguments,
  PictureBodies,
} from '../../src/protocol/picture-messages';
import type { ScreenStatus } from '../../src/protocol/screen-messages';
import { ask } from '../host';
import { LatestOnly } from '../latest-only';
import type { Monitor } from '../monitor';
import { Bands, describeBand, openBand } from './bands';
import { BeamBar } from './beam-bar';
import { Details } from './details';
import { Overlay } from './overlay';
import { describeByte, describePlace, describePosition } from './wording';

/** Each answer costs the session a replay of some frames, which a running machine must not feel. */
const RUNNING_REST_MS = 150;
/** In CSS pixels. */
const MARK_REACH = 6;

/** Says what is under the pointer, and who put it there. */
export class Explainer {
  readonly readout = document.createElement('div');
  readonly bands = new Bands(() => this.layOut());
  readonly bar = new BeamBar(
    {
      toggle: () => this.toggleMarks(),
      filter: () => this.drawOverlay(),
      step: (by) => this.stepMark(by),
    },
    this.bands.button,
  );
  readonly details = new Details(() => this.choose(undefined));
  /** The pointer is playing a game. */
  mouseIsJoystick = false;
  private readonly overlay = new Overlay();
  private readonly hovers = new LatestOnly();
  private readonly markings = new LatestOnly();
  private status?: ScreenStatus;
  private display = 'vdg';
  private scan?: Scan;
  private marking = false;
  private marked?: PictureBodies['wyvern/frameMarks'];
  private pointer?: MouseEvent;
  private chosen?: Point;

  constructor(private readonly monitor: Monitor) {
    const { stage } = monitor;
    this.readout.className = 'readout';
    stage.append(this.overlay.element);
    stage.addEventListener('pointermove', (event) => this.hover(event));
    stage.addEventListener('pointerleave', () => this.hover(undefined));
    stage.addEventListener('pointerdown', (event) => this.click(event));
    monitor.onLayout = () => this.drawOverlay();
    this.showMachine(undefined);
  }

  /** Undefined while there is no session. */
  showMachine(status: ScreenStatus | undefined): void {
    const resumed = status?.running && !this.status?.running;
    this.status = status;
    if (!status) this.scan = undefined;
    if (!status || resumed) this.details.close();
    this.refresh();
  }

  showDisplay(display: string): void {
    this.display = display;
    this.scan = this.marked = undefined;
    this.details.close();
    this.refresh();
  }

  /** A new frame has come, with the beam's place if it is part of the way through. */
  showScan(scan: Scan | undefined): void {
    if (!scan && !this.scan) return;
    this.scan = scan;
    this.layOut();
  }

  /** The machine has moved on or changed. */
  refresh(): void {
    this.bar.show(this.status, this.marking);
    this.bands.refresh(this.status && { display: this.display, running: this.status.running });
    this.hover(this.pointer);
    if (!this.marking && !this.marked) return;
    this.markings.run(async () => {
      const { display } = this;
      const marked = this.marking && this.status ? await ask('wyvern/frameMarks', { display }) : undefined;
      this.marked = display === this.display ? marked : undefined;
      this.layOut();
    });
  }

  private get marks(): MarkBody[] {
    return this.marked?.marks.filter(({ kind }) => !this.bar.hiddenKinds.has(kind)) ?? [];
  }

  private toggleMarks(): void {
    this.marking = !this.marking;
    this.refresh();
  }

  private stepMark(direction: 1 | -1): void {
    const { marks } = this;
    const index = marks.findIndex((mark) => mark === this.chosen);
    const mark = marks.at((index < 0 ? Math.min(direction, 0) : index + direction) % marks.length);
    if (mark) this.chooseMark(mark);
  }

  private hover(event: MouseEvent | undefined): void {
    this.pointer = event;
    this.hovers.run(async () => {
      const { status } = this;
      const playing = status?.running && this.mouseIsJoystick && !event?.altKey && !this.bandAt(event);
      const text = event && status && !playing ? await this.describe(event) : undefined;
      const hint = `${status?.running ? 'Alt+click' : 'Click'} a pixel for the line that drew it`;
      this.readout.textContent = text ?? (status ? hint : '');
      if (text && status?.running) await new Promise((resolve) => setTimeout(resolve, RUNNING_REST_MS));
    });
  }

  private async describe(event: MouseEvent): Promise<string | undefined> {
    const band = this.bandAt(event);
    if (band) return describeBand(band);
    const mark = this.markAt(event);
    if (mark) return `${mark.text} · ${describePlace(mark.caller ?? mark.by)}`;
    const question = this.questionAt(event);
    const body = question && (await ask('wyvern/pixel', question));
    return body && [describePosition(body), ...(body.pixel?.bytes.map(describeByte) ?? [])].join(' · ');
  }

  private click(event: PointerEvent): void {
    const question = this.questionAt(event);
    const band = this.bandAt(event);
    if (!question || event.button !== 0 || (this.status?.running && !event.altKey && !band)) return;
    // Otherwise it would be the fire button too, which in the past would start a new future.
    event.stopPropagation();
    const mark = this.markAt(event);
    if (band) openBand(band);
    else if (mark) this.chooseMark(mark);
    else void this.choosePixel(question);
  }

  private chooseMark(mark: MarkBody): void {
    this.choose(mark);
    this.details.showMark(mark);
  }

  private async choosePixel(question: PictureArguments<'wyvern/pixelWriters'>): Promise<void> {
    this.choose(question);
    this.details.showSearching();
    const body = await ask('wyvern/pixelWriters', question);
    if (this.chosen !== question) return;
    if (body) this.details.showPixel(body);
    else this.details.close();
  }

  private choose(point: Point | undefined): void {
    this.chosen = point;
    this.drawOverlay();
  }

  private questionAt(event: MouseEvent): PictureArguments<'wyvern/pixel'> | undefined {
    const point = this.monitor.pointAt(event);
    const { display, status } = this;
    return point && status && { display, view: status.view, x: Math.floor(point.x), y: Math.floor(point.y) };
  }

  private bandAt(event: MouseEvent | undefined): BandBody | undefined {
    return this.bands.at(event && this.monitor.pointAt(event));
  }

  private markAt({ clientX, clientY }: MouseEvent): MarkBody | undefined {
    const centre = this.monitor.pointAt({ clientX, clientY });
    const edge = this.monitor.pointAt({ clientX: clientX + MARK_REACH, clientY: clientY + MARK_REACH });
    if (!centre || !edge) return undefined;
    let nearest: { mark?: MarkBody; distance: number } = { distance: 1 };
    for (const mark of this.marks) {
      const [across, down] = [mark.x + 0.5 - centre.x, mark.y + 0.5 - centre.y];
      const distance = Math.hypot(across / (edge.x - centre.x), down / (edge.y - centre.y));
      if (distance <= nearest.distance) nearest = { mark, distance };
    }
    return nearest.mark;
  }

  private layOut(): void {
    this.monitor.surround(this.bands.area ?? (this.scan ?? this.marked?.scan)?.area);
    this.drawOverlay();
  }

  private drawOverlay(): void {
    const { extent } = this.monitor;
    if (extent)
      this.overlay.draw({
        extent,
        beam: this.scan?.beam,
        bands: this.bands.fills,
        marks: this.marks,
        chosen: this.chosen,
      });
  }
}
