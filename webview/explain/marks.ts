import type { Point, Rectangle } from '../../src/chips/picture';
import type { MarkBody, PictureBodies } from '../../src/protocol/picture-messages';
import { iconButton, textButton } from '../controls/widgets';
import { ask } from '../host';
import { LatestOnly } from '../latest-only';
import type { Size } from '../picture/geometry';
import { MARK_NAMES } from './overlay';

/** In CSS pixels. */
const REACH = 6;

/** Where in the frame each write to a chip and each interrupt fell: the marks, their button and their legend. */
export class Marks {
  readonly button = textButton(
    'Marks',
    'Mark where in the frame each write to a chip and each interrupt fell',
    () => {
      this.on = !this.on;
      this.refresh(this.display);
    },
  );
  readonly legend = document.createElement('div');
  private readonly hiddenKinds = new Set<string>();
  private readonly asking = new LatestOnly();
  private on = false;
  private display?: string;
  private frame?: PictureBodies['wyvern/frameMarks'];

  /** `step` is to choose the next mark, or with -1 the one before. */
  constructor(
    private readonly changed: () => void,
    step: (direction: 1 | -1) => void,
  ) {
    this.legend.className = 'legend';
    this.legend.append(
      iconButton('chevron-left', 'Previous Mark', () => step(-1)),
      iconButton('chevron-right', 'Next Mark', () => step(1)),
      ...Object.entries(MARK_NAMES).map(([kind, name]) => this.kindButton(kind, name)),
    );
  }

  get shown(): MarkBody[] {
    return this.frame?.marks.filter(({ kind }) => !this.hiddenKinds.has(kind)) ?? [];
  }

  /** The scan that the marks are of. */
  get area(): Rectangle | undefined {
    return this.frame?.scan.area;
  }

  /** `display` is undefined while there is no session. */
  refresh(display: string | undefined): void {
    this.display = display;
    this.button.disabled = !display;
    this.button.ariaPressed = String(this.on);
    this.legend.hidden = !this.on || !display;
    if (!this.on && !this.frame) return;
    this.asking.run(async () => {
      const asked = this.display;
      const frame = this.on && asked ? await ask('wyvern/frameMarks', { display: asked }) : undefined;
      this.frame = asked === this.display ? frame : undefined;
      this.changed();
    });
  }

  /** `scale` is a pixel's size on the page. */
  near({ x, y }: Point, scale: Size): MarkBody | undefined {
    let nearest: { mark?: MarkBody; distance: number } = { distance: REACH };
    for (const mark of this.shown) {
      const distance = Math.hypot((mark.x + 0.5 - x) * scale.width, (mark.y + 0.5 - y) * scale.height);
      if (distance <= nearest.distance) nearest = { mark, distance };
    }
    return nearest.mark;
  }

  private kindButton(kind: string, name: string): HTMLButtonElement {
    const button = textButton(name, 'Show or hide these marks', () => {
      if (!this.hiddenKinds.delete(kind)) this.hiddenKinds.add(kind);
      button.ariaPressed = String(!this.hiddenKinds.has(kind));
      this.changed();
    });
    return Object.assign(button, { className: `kind ${kind}`, ariaPressed: 'true' });
  }
}
