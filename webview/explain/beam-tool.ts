import { html, nothing, render } from 'lit/html.js';
import type { Rectangle } from '../../src/chips/picture';
import type { MarkBody, PictureView } from '../../src/protocol/picture-messages';
import type { ScreenStatus } from '../../src/protocol/screen-messages';
import { textButton } from '../controls/widgets';
import { culprit, goBackButton, showProgramLine } from '../culprit';
import { post } from '../host';
import type { Bitmap } from '../picture/bitmap';
import { enclosing } from '../picture/geometry';
import { Monitor } from '../picture/monitor';
import { stripBeside } from './band-shapes';
import { Bands } from './bands';
import { Marks } from './marks';

const VIEWS: Readonly<Record<PictureView, [label: string, hint: string]>> = {
  memory: ['Memory', 'While stopped, show memory as it is now'],
  beam: ['Beam', 'While stopped, show the frame as the beam has drawn it so far'],
};

/** The beam's side of things, with a map of the whole frame, so that the picture need not make room for blanking. */
export class BeamTool {
  readonly element = document.createElement('div');
  readonly map: Monitor;
  readonly bands = new Bands(() => this.changed());
  readonly marks = new Marks(
    () => this.changed(),
    (direction) => this.step(direction),
  );
  chosen?: MarkBody;
  private readonly details = document.createElement('p');
  private readonly views = Object.entries(VIEWS).map(([view, [label, hint]]) =>
    Object.assign(
      textButton(label, hint, () => post({ kind: 'view', view: view as PictureView })),
      { value: view },
    ),
  );

  constructor(
    bitmap: Bitmap,
    private readonly changed: () => void,
  ) {
    const { bands, marks, details } = this;
    this.map = new Monitor(document.createElement('figure'), bitmap, 'The whole frame');
    Object.assign(details, { className: 'details', ariaLive: 'polite' });
    this.element.className = 'beam-tool';
    render(
      html`<div class="toolbar">Picture of ${this.views}<span>Show</span>${bands.button}${marks.button}</div>
        ${this.map.element}
        <div class="legends">${marks.legend}${details}${bands.legend}</div>`,
      this.element,
    );
  }

  /** `status` is undefined while there is no session. */
  refresh(status: ScreenStatus | undefined, display: string): void {
    for (const button of this.views) {
      button.disabled = !status || status.running;
      button.ariaPressed = String(status?.view === button.value);
    }
    this.bands.refresh(status && { display, running: status.running });
    this.marks.refresh(status && display);
  }

  /** `scanned` is the scan of a frame that the beam is part of the way through. */
  frameMap(scanned: Rectangle | undefined): void {
    const { area } = this.bands;
    this.map.frame({ surrounding: area ? enclosing(area, stripBeside(area)) : (scanned ?? this.marks.area) });
  }

  choose(mark: MarkBody | undefined): void {
    this.chosen = mark;
    const verb = mark?.kind === 'interrupt' ? 'handled at' : 'by';
    render(mark ? html`${mark.text} ${verb} ${culprit(mark)}${goBackButton(mark)}` : nothing, this.details);
    if (mark) showProgramLine(mark);
    this.changed();
  }

  private step(direction: 1 | -1): void {
    const { shown } = this.marks;
    const index = shown.findIndex((mark) => mark === this.chosen);
    const mark = shown.at((index < 0 ? Math.min(direction, 0) : index + direction) % shown.length);
    if (mark) this.choose(mark);
  }
}
