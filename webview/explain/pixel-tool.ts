import { html, nothing, render, type TemplateResult } from 'lit/html.js';
import { hex8 } from '../../src/base/hex';
import type { Point } from '../../src/chips/picture';
import type { ByteBody, PictureArguments, PointBody } from '../../src/protocol/picture-messages';
import { breakpointButton, closeButton, showProgramLine, writtenBy } from '../culprit';
import { ask } from '../host';
import type { Bitmap } from '../picture/bitmap';
import { type Magnified, Magnifier } from '../picture/magnifier';
import { describeByte, describePosition } from './wording';

export type PixelQuestion = PictureArguments<'wyvern/pixel'>;

export interface PixelListener {
  /** A pixel has been picked in the magnifier. */
  pick(point: Point): void;
  closed(): void;
}

const INVITATION = html`<p class="invitation">
  Point at the picture to magnify it. Click a pixel, with Alt while the machine runs, for the line that drew
  it.
</p>`;

/** The magnifier, and who wrote the bytes of the pixel that was clicked. */
export class PixelTool {
  readonly element = document.createElement('div');
  chosen?: Magnified;
  private readonly magnifier: Magnifier;
  private readonly details = document.createElement('aside');

  constructor(
    bitmap: Bitmap,
    private readonly listener: PixelListener,
  ) {
    this.magnifier = new Magnifier(bitmap, (point) => listener.pick(point));
    Object.assign(this.details, { className: 'details', ariaLabel: 'Explanation', ariaLive: 'polite' });
    this.element.className = 'pixel-tool';
    this.element.append(this.magnifier.element, this.details);
    render(INVITATION, this.details);
  }

  /** With none, the magnifier goes back to the chosen pixel. */
  hover(subject: Magnified | undefined): void {
    this.magnifier.show(subject ?? this.chosen);
  }

  async choose(question: PixelQuestion): Promise<void> {
    // The grid stays while the answer is on its way.
    const chosen: Magnified = { x: question.x, y: question.y, cell: this.chosen?.cell };
    this.chosen = chosen;
    this.magnifier.show(chosen);
    this.fill(html`<p>Searching the history…</p>`);
    chosen.cell = (await ask('wyvern/pixel', question))?.pixel?.cell;
    if (this.chosen !== chosen) return;
    this.magnifier.show(chosen);
    const body = await ask('wyvern/pixelWriters', question);
    if (this.chosen !== chosen) return;
    if (body) this.explain(body);
    else this.close();
  }

  close(): void {
    if (!this.chosen) return;
    this.chosen = undefined;
    this.magnifier.show(undefined);
    render(INVITATION, this.details);
    this.listener.closed();
  }

  private explain(body: PointBody): void {
    const { pixel, breakpoint } = body;
    this.fill(
      html`<p>
          <b>${describePosition(body)}</b
          >${breakpoint ? breakpointButton('Break when the beam is here', breakpoint) : nothing}
        </p>
        ${pixel?.bytes.map(byteRows)}`,
    );
    const write = pixel?.bytes.find((byte) => byte.write)?.write;
    if (write) showProgramLine(write);
  }

  private fill(content: TemplateResult): void {
    render(html`${closeButton(() => this.close())}${content}`, this.details);
  }
}

function byteRows(byte: ByteBody): TemplateResult {
  const { write, value, address } = byte;
  const since =
    !write || write.value === value
      ? ''
      : ` That wrote ${hex8(write.value)}; an edit or a reset has changed it.`;
  const origin = write
    ? writtenBy(write, since)
    : 'Nothing in the history wrote it: it was loaded, edited or there before.';
  return html`<p><code>${describeByte(byte)}</code></p>
    <p>${origin}${breakpointButton('Break on the next write', `write ${address}`)}</p>`;
}
